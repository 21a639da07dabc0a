package ergobench.experiments.standings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Hamiltonian scheme's errors: on a round trip, in phase-space area, and at a fixed time.
 *
 * @param errors in the double well
 * @param elsewhere on a second target. Empty in format 1
 * @param stabilityLimit the hω from which it blows a harmonic oscillator up, with no Metropolis step. Infinite if it
 *     never does, and null in format 1
 */
public record Flow(
        int declared,
        double roundTrip,
        double area,
        List<FlowError> errors,
        List<FlowError> elsewhere,
        @Nullable Double stabilityLimit) {

    /** Root-mean-square errors over starting points. */
    public record FlowError(double dt, double energy, double path) {}
}
