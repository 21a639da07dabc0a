package ergobench.exact;

import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A dynamics and one observable, as mathematics.
 *
 * @param target H_x
 * @param auxiliary H_y, or null where the dynamics has no y of known density
 * @param gamma the coupling between x and y
 * @param observesY whether the observable depends on y
 * @param evidence what a run has shown of the target
 */
public record Problem(
        Potential target,
        @Nullable Potential auxiliary,
        double temperature,
        double gamma,
        Observable observable,
        boolean observesY,
        Evidence evidence) {
    /** The most that a time or a curve may be off by, relative to τ_int or to the observable's standard deviation. */
    public static final double ACCEPTED_ERROR = 3e-3;

    /** Throws {@link NoExactAnswer} unless the observable's density is known and has two variables at most. */
    public Problem {
        if (target.dimension() > 2 || (observesY && (auxiliary == null || target.dimension() > 1))) {
            throw new NoExactAnswer("the density has too many variables, or that of y is not known");
        }
    }

    /** H_y, unless neither the motion of x nor the observable depends on y. */
    public Optional<Potential> relevantAuxiliary() {
        return gamma == 0 && !observesY ? Optional.empty() : Optional.ofNullable(auxiliary);
    }

    static void requireOneVariable(Potential target) {
        if (target.dimension() != 1) {
            throw new NoExactAnswer("the target has more than one variable");
        }
    }
}
