package ergobench.experiments.study;

import ergobench.experiments.part.PartSpec;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An observable as a study gives it. Its name heads its rows in the result files. */
public sealed interface ObservableSpec extends Serializable {
    String name();

    /** One of the means over a replica's coordinates that every target has. */
    record BuiltIn(String name) implements ObservableSpec {
        public static final List<String> NAMES = List.of("x", "x-squared", "energy", "magnetization");

        /** The formula that it is the mean of. The energy has none. */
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
