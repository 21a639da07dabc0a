package ergobench.experiments.study;

import ergobench.experiments.part.PartSpec;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An observable as a study gives it. Its name heads its rows in the result files. */
public sealed interface ObservableSpec extends Serializable {
    String name();

    /** One of the means over a replica's coordinates that every target has. */
    record BuiltIn(String name) implements ObservableSpec {
        /** No observable of the user's may have one of these. The list never grows: any later name gives way to the user's. */
        public static final List<String> RESERVED = List.of("x", "x-squared", "energy", "magnetization");

        public static final List<String> NAMES = Stream.concat(
                        RESERVED.stream(), Stream.of("magnetization-length-squared"))
                .toList();

        /** The formula that it is the mean of. The energy and the length of the magnetization have none. */
        public Optional<String> formula() {
            return Optional.ofNullable(Map.of("x", "x", "x-squared", "x^2", "magnetization", "sin(x)")
                    .get(name));
        }
    }

    /** A formula, which may be a single coordinate. */
    record OfFormula(String name, String formula) implements ObservableSpec {}

    /** An {@code Observable} of the user's. */
    record OfPlugIn(String name, PartSpec part) implements ObservableSpec {}
}
