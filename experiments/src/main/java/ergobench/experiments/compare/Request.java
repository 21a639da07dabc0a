package ergobench.experiments.compare;

import ergobench.experiments.study.Tuning;
import ergobench.experiments.tuning.Terms;
import java.util.List;
import java.util.Optional;

/**
 * What a comparison is asked for. Its plug-ins are in the catalog.
 *
 * @param named the built-in methods and splittings that are candidates
 * @param lists such as "friction=1,3"
 * @param targets names from the suite, and study files. None means the whole suite
 * @param gradientDynamics whether the integrators run their baseline's other dynamics, although they apply to its first
 */
public record Request(
        List<String> named,
        List<String> lists,
        List<String> targets,
        Terms terms,
        Optional<Double> fixedGamma,
        boolean gradientDynamics) {
    /** Those under which the shipped results were recorded. */
    public static final Terms USUAL_TERMS = new Terms(2021, Tuning.DEFAULT_BIAS, 1);

    private static final double GAMMA_OF_THE_TESTS = 3;

    /** At which orders and correctness are tested. */
    public double gamma() {
        return fixedGamma.orElse(GAMMA_OF_THE_TESTS);
    }
}
