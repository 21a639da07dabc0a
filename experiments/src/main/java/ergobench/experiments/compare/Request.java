package ergobench.experiments.compare;

import ergobench.experiments.study.Tuning;
import ergobench.experiments.tuning.Terms;
import ergobench.experiments.tuning.UnitChoice;
import java.util.List;
import java.util.Optional;

/**
 * What a comparison is asked for. Its plug-ins are in the catalog.
 *
 * @param named the built-in methods and splittings that are candidates
 * @param lists such as "friction=1,3" or "friction=0.1..10"
 * @param targets names from the suite, and study files. None means the whole suite
 * @param baselines the names of those to compare with. None means all
 * @param gradientDynamics whether the integrators run their baseline's other dynamics, although they apply to its first
 */
public record Request(
        List<String> named,
        List<String> lists,
        List<String> targets,
        List<String> baselines,
        Terms terms,
        Optional<Double> fixedGamma,
        boolean gradientDynamics,
        boolean wallTimes) {
    /** Those under which the shipped results were recorded. */
    public static final Terms USUAL_TERMS = new Terms(2021, Tuning.DEFAULT_BIAS, 1, UnitChoice.EACH);

    private static final double GAMMA_OF_THE_TESTS = 3;

    /** At which orders and correctness are tested. */
    public double gamma() {
        return fixedGamma.orElse(GAMMA_OF_THE_TESTS);
    }
}
