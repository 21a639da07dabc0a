package ergobench.experiments.study;

import ergobench.core.api.Estimate;
import ergobench.experiments.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a measurement is held to. Values from files are copied in, so that results can be reported on their own. */
public sealed interface Reference {
    String source();

    /** A reference that needs no more work. */
    sealed interface Known extends Reference {}

    /** One number. */
    record Value(double value, double standardError, String source) implements Known {
        public Estimate estimate() {
            return new Estimate(value, standardError);
        }
    }

    /** Points by rising time. */
    record Curve(List<OnCurve> points, String source) implements Known {
        /** By {@link OnCurve#place}. */
        public Map<Double, OnCurve> byPlace() {
            Map<Double, OnCurve> byPlace = new HashMap<>();
            points.forEach(point -> byPlace.put(OnCurve.place(point.at()), point));
            return byPlace;
        }
    }

    /** What is left of a reference that could not be solved. */
    record Unsolved(String reason, String source) implements Known {}

    /** To be solved when the study runs. */
    record Exact(String source) implements Reference {}

    /**
     * The closed form for the lattice's common rotation, to be evaluated when the study runs. {@code amplitude} is the
     * magnetisation vector's mean length.
     */
    record SlowMode(double amplitude, String source) implements Reference {}

    /** A point of a curve. */
    record OnCurve(double at, double value, double standardError) {
        /** Two points are at the same place if they agree to nine digits. */
        public static double place(double at) {
            return Numbers.round(at, 9);
        }

        public static OnCurve of(double at, Estimate estimate) {
            return new OnCurve(at, estimate.value(), estimate.standardError());
        }

        public Estimate estimate() {
            return new Estimate(value, standardError);
        }
    }
}
