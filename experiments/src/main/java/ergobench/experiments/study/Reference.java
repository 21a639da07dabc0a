package ergobench.experiments.study;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** What a measurement is held to. Values from files are copied in, so that results can be reported on their own. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Reference.Value.class, name = "value"),
    @JsonSubTypes.Type(value = Reference.Curve.class, name = "curve"),
    @JsonSubTypes.Type(value = Reference.Exact.class, name = "exact"),
    @JsonSubTypes.Type(value = Reference.SlowMode.class, name = "slow-mode")
})
public sealed interface Reference {
    String source();

    /** One number. */
    record Value(double value, double standardError, String source) implements Reference {}

    /** Points by rising time. */
    record Curve(List<Point> points, String source) implements Reference {}

    /** Solved when the results are checked. */
    record Exact(String source) implements Reference {}

    /** The closed form for the lattice's common rotation; {@code amplitude} is the magnetisation vector's mean length. */
    record SlowMode(double amplitude, String source) implements Reference {}

    /** A point of a curve. */
    record Point(double at, double value, double standardError) {}
}
