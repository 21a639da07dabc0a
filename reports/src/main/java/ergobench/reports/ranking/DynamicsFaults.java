package ergobench.reports.ranking;

import ergobench.experiments.standings.Flow;
import ergobench.experiments.standings.Paths;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Slope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds where a scheme does not solve its equation, from errors that stay when the step shrinks. Each fault follows "it". */
final class DynamicsFaults {
    private static final double ROUNDING = 1e-7;

    /** An error whose slope is below this does not vanish with the step. */
    private static final double CONVERGING = 0.3;

    /** An error that stays below this may be the reference's own. */
    private static final double NEGLIGIBLE = 1e-4;

    /** The reference of a Hamiltonian scheme is far finer. */
    private static final double NEGLIGIBLE_WITHOUT_NOISE = 1e-7;

    private static final String ADVICE = " (take the force, γ, the temperature and the mass from the harness)";

    private DynamicsFaults() {}

    static Optional<String> of(Paths paths, String dynamics) {
        String fault = "does not solve the " + dynamics + " dynamics";
        if (failsAtTheSmallestStep(paths.smallSteps()) || failsAtTheSmallestStep(paths.elsewhere())) {
            return Optional.of(fault + ": it fails or runs away before t = 0.5, even at the smallest step");
        }
        return inTheWell(paths)
                .map(error -> fault + ": its averages at t = 0.5 are off by " + staying(error))
                .or(() -> elsewhere(paths)
                        .map(error ->
                                fault + " on a second target: at t = 0.5 it is off by " + staying(error) + ADVICE));
    }

    static List<String> of(Flow flow) {
        List<String> faults = new ArrayList<>();
        if (!(flow.roundTrip() < ROUNDING)) {
            faults.add("is not reversible, so HMC with it is biased");
        }
        if (!(flow.area() < 10 * ROUNDING)) {
            faults.add("does not preserve phase-space volume, so HMC with it is biased");
        }
        if (plateau(Errors.trajectory(flow.errors()), NEGLIGIBLE_WITHOUT_NOISE).isPresent()) {
            faults.add("does not follow Hamilton's equations");
        } else if (plateau(Errors.trajectory(flow.elsewhere()), NEGLIGIBLE_WITHOUT_NOISE)
                .isPresent()) {
            faults.add(
                    "does not follow Hamilton's equations on a second target (take the force from the potential that it is given)");
        }
        return faults;
    }

    private static boolean failsAtTheSmallestStep(List<Paths.PathError> errors) {
        return !errors.isEmpty()
                && !Double.isFinite(errors.get(errors.size() - 1).weak().value());
    }

    /** The many replicas see a smaller error, but only at large steps. What stays there may yet fall at small ones. */
    private static Optional<OnCurve> inTheWell(Paths paths) {
        List<OnCurve> small = Errors.weak(paths.smallSteps());
        return plateau(small.subList(Math.max(0, small.size() - 3), small.size()), NEGLIGIBLE)
                .or(() -> plateau(Errors.weak(paths.manyReplicas()), NEGLIGIBLE)
                        .filter(level -> small.stream()
                                .noneMatch(finer -> finer.at() < level.at()
                                        && finer.value() + 2 * finer.standardError() < level.value())));
    }

    /** A scheme may get the averages right without following the path. So the path counts only if it does follow it in the well. */
    private static Optional<OnCurve> elsewhere(Paths paths) {
        boolean followsThePath = !paths.drawsItsOwnNoise()
                && Slope.of(Errors.strong(paths.smallSteps()))
                        .filter(slope -> slope.value() > CONVERGING)
                        .isPresent();
        return plateau(Errors.weak(paths.elsewhere()), NEGLIGIBLE)
                .or(() -> followsThePath ? plateau(Errors.strong(paths.elsewhere()), NEGLIGIBLE) : Optional.empty());
    }

    /** The error at the smallest step, if it is plain, has stopped falling, and noise cannot be hiding an order of 1. */
    private static Optional<OnCurve> plateau(List<OnCurve> errors, double negligible) {
        return Slope.of(errors)
                .filter(slope -> slope.value() < CONVERGING && slope.value() + 3 * slope.standardError() < 1)
                .map(slope -> errors.get(errors.size() - 1))
                .filter(finest -> Slope.isClearOfTheNoise(finest) && finest.value() > negligible);
    }

    private static String staying(OnCurve error) {
        return Numbers.brief(error.value(), 2) + " however small the step";
    }
}
