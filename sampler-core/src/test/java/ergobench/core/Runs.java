package ergobench.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;

/** Small simulations for tests, and the assertion that they share. */
public final class Runs {
    private Runs() {}

    public static Simulation simulation(Sampler sampler, Potential potential, double dt, Start start, int replicas) {
        return new Simulation(
                sampler, potential, new Conditions(1, dt, start), replicas, new Block(0, replicas).noise(1, "test"));
    }

    /** The error must be small too, so that noise cannot pass the test. */
    public static void assertAgrees(Estimate measured, double exact, double largestError) {
        assertThat(measured.standardError()).isPositive().isLessThan(largestError);
        assertThat(measured.value()).isCloseTo(exact, within(4.5 * measured.standardError()));
    }
}
