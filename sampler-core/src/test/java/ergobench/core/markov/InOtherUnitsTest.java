package ergobench.core.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Sampler;
import ergobench.core.formula.Formula;
import ergobench.core.integrator.Heun;
import ergobench.core.nuts.Nuts;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Scales;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Oracle: the same sampler on the target written in its units. The scales are powers of two, so even the rounding is the same. */
class InOtherUnitsTest {
    static List<Sampler> samplers() {
        return List.of(new Hybrid(2, 0.5, new Heun()), new OhzekiIchiki(), new Mala(), new Nuts(), new Mams(0.5));
    }

    private static Simulation after50Steps(Sampler sampler, String formula, double temperature, Start start) {
        Simulation simulation = new Simulation(
                sampler,
                new Formula(formula).potential(2),
                new Conditions(temperature, 0.0625, start, 30),
                8,
                new Block(0, 8).noise(1, "units"));
        simulation.advance(50);
        return simulation;
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void followsThePathThatItWouldInThoseUnitsAtTheSameCost(Sampler sampler) {
        boolean copy = sampler instanceof OhzekiIchiki;
        Simulation plain =
                after50Steps(sampler, "a^4/4 + (a - b)^2", 0.5, new Start(List.of(1.0, 2.0), List.of(1.0, 1.0)));
        Simulation scaled = after50Steps(
                new InOtherUnits(sampler, new Scales(List.of(4.0, 0.125), 16)),
                "16*((a/4)^4/4 + (a/4 - 8*b)^2)",
                8,
                new Start(List.of(4.0, 0.25), copy ? List.of(4.0, 0.125) : List.of(1.0, 1.0)));
        for (int i = 0; i < 16; i++) {
            assertThat(scaled.state().x()[i])
                    .isCloseTo((i < 8 ? 4 : 0.125) * plain.state().x()[i], within(1e-9));
        }
        assertThat(scaled.cost()).isEqualTo(plain.cost());
    }
}
