package ergobench.experiments.results;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import ergobench.experiments.study.Reference;
import java.util.List;

/** A reference in manifest.json. Formats 1 and 2 write it alike. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = StoredReference.StoredValue.class, name = "value"),
    @JsonSubTypes.Type(value = StoredReference.StoredCurve.class, name = "curve"),
    @JsonSubTypes.Type(value = StoredReference.StoredUnsolved.class, name = "unsolved"),
    @JsonSubTypes.Type(value = StoredReference.StoredExact.class, name = "exact"),
    @JsonSubTypes.Type(value = StoredReference.StoredSlowMode.class, name = "slow-mode")
})
sealed interface StoredReference {
    Reference open();

    static StoredReference of(Reference reference) {
        if (reference instanceof Reference.Value value) {
            return new StoredValue(value.value(), value.standardError(), value.source());
        }
        if (reference instanceof Reference.Curve curve) {
            List<StoredPoint> points = curve.points().stream()
                    .map(point -> new StoredPoint(point.at(), point.value(), point.standardError()))
                    .toList();
            return new StoredCurve(points, curve.source());
        }
        if (reference instanceof Reference.Unsolved unsolved) {
            return new StoredUnsolved(unsolved.reason(), unsolved.source());
        }
        return reference instanceof Reference.SlowMode slow
                ? new StoredSlowMode(slow.amplitude(), slow.source())
                : new StoredExact(((Reference.Exact) reference).source());
    }

    record StoredValue(double value, double standardError, String source) implements StoredReference {
        @Override
        public Reference open() {
            return new Reference.Value(value, standardError, source);
        }
    }

    record StoredPoint(double at, double value, double standardError) {}

    record StoredCurve(List<StoredPoint> points, String source) implements StoredReference {
        @Override
        public Reference open() {
            return new Reference.Curve(
                    points.stream()
                            .map(point -> new Reference.OnCurve(point.at, point.value, point.standardError))
                            .toList(),
                    source);
        }
    }

    record StoredUnsolved(String reason, String source) implements StoredReference {
        @Override
        public Reference open() {
            return new Reference.Unsolved(reason, source);
        }
    }

    record StoredExact(String source) implements StoredReference {
        @Override
        public Reference open() {
            return new Reference.Exact(source);
        }
    }

    record StoredSlowMode(double amplitude, String source) implements StoredReference {
        @Override
        public Reference open() {
            return new Reference.SlowMode(amplitude, source);
        }
    }
}
