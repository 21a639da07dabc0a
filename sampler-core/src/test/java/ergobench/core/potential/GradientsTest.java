package ergobench.core.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Oracle: central differences of the energy. */
class GradientsTest {
    static Stream<Potential> potentials() {
        return Stream.of(
                new DoubleWell(2),
                new Harmonic(2, 3),
                new XyLattice(2),
                new XyLattice(3),
                new XyLattice(5),
                new Formula("x^4/4 - x^2/2").potential(100),
                new Formula("x").potential(1),
                new Formula("sin(a*b) + cos(a)/(2 + b^2) - exp(-c^2)*log(a + c) + a^b").potential(3),
                new Formula("sqrt(u) + tanh(u*v) + atan(v) + abs(u - 9)^1.5 + tan(v/3) + sinh(u) - cosh(v) + u^-2")
                        .potential(2));
    }

    @ParameterizedTest
    @MethodSource("potentials")
    void theGradientIsThatOfTheEnergy(Potential potential) {
        int lanes = 16;
        double[] x = new Random(1)
                .doubles((long) potential.dimension() * lanes, 0.3, 3)
                .toArray();
        double[] gradient = new double[x.length];
        double[] above = new double[lanes];
        double[] below = new double[lanes];
        potential.gradient(x, gradient);
        for (int i = 0; i < x.length; i++) {
            double[] moved = x.clone();
            moved[i] = x[i] + 1e-5;
            potential.energy(moved, above);
            moved[i] = x[i] - 1e-5;
            potential.energy(moved, below);
            assertThat(gradient[i]).isCloseTo((above[i % lanes] - below[i % lanes]) / 2e-5, within(1e-6));
        }
    }

    @Test
    void theLatticeIsPeriodicAndCountsEachBondOnce() {
        // Turning one corner spin by π breaks 4 of the 18 bonds.
        double[] x = new double[9 * 8];
        x[0] = Math.PI;
        double[] energy = new double[8];
        new XyLattice(3).energy(x, energy);
        assertThat(energy).startsWith(-10, -18);
    }
}
