package ergobench.core.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.integrator.Split;
import ergobench.core.potential.Harmonic;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.core.statistics.Moments;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SplitWithoutAnAuxiliaryTest {
    /** Oracle: Leimkuhler and Matthews's scheme gives a spring its exact variance at any stable step. Euler's would give 4/3 here. */
    @Test
    void samplesASpringUnderTheGradientDynamics() {
        Block block = new Block(0, 4096);
        Simulation simulation = new Simulation(
                new Gradient(new Split()),
                new Harmonic(1, 1),
                new Conditions(1, 0.5, Start.at(0, 0)),
                block.replicas(),
                block.noise(1, "split"));
        simulation.advance(50);
        Estimate square = Moments.of(
                        Arrays.stream(simulation.state().x()).map(x -> x * x).toArray(), block.replicas())
                .estimate();
        assertThat(square.value()).isCloseTo(1, within(4.5 * square.standardError()));
    }
}
