package ergobench.core.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Oracle: central differences of the energy. */
class GradientsTest {
    static Stream<Potential> potentials() {
        return Stream.of(
                new DoubleWell(2),
                new Harmonic(2, 3),
                new Gaussian(1, 100),
                new Gaussian(5, 100),
                new CorrelatedGaussian(new Gaussian(5, 100), -0.7),
                new Rosenbrock(2),
                new Rosenbrock(6),
                new Funnel(2),
                new Funnel(7),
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

    static Stream<Arguments> definitions() {
        return Stream.of(
                arguments(new Gaussian(1, 100), "a^2/2"),
                arguments(new PaddedPotential(new CorrelatedGaussian(new Gaussian(1, 1), 0.6)), "a^2/2"),
                arguments(
                        new PaddedPotential(new CorrelatedGaussian(new Gaussian(3, 1), 0.6)),
                        "a^2/2 + ((b - 0.6*a)^2 + (c - 0.6*b)^2)/1.28"),
                arguments(new Gaussian(3, 100), "(a^2/0.1 + b^2 + c^2/10)/2"),
                arguments(new Rosenbrock(4), "(a - 1)^2/2 + (c - a^2)^2/0.2 + (b - 1)^2/2 + (d - b^2)^2/0.2"),
                arguments(new Funnel(3), "a^2/18 + (b^2*exp(-a) + a)/2 + (c^2*exp(-a) + a)/2"));
    }

    /** Oracle: the definition, written as a formula. */
    @ParameterizedTest
    @MethodSource("definitions")
    void aBenchmarkTargetIsItsDefinitionInAnyNumberOfLanes(Potential potential, String definition) {
        int dimension = potential.dimension();
        double[] x = new Random(2).doubles(8L * dimension, -2, 2).toArray();
        double[] expected = new double[8];
        new Formula(definition).potential(dimension).energy(x, expected);
        double[] energy = new double[8];
        double[] gradient = new double[x.length];
        potential.energy(x, energy);
        potential.gradient(x, gradient);
        assertThat(energy).containsExactly(expected, within(1e-12));

        double[] alone =
                IntStream.range(0, dimension).mapToDouble(c -> x[8 * c + 5]).toArray();
        double[] energyAlone = new double[1];
        double[] gradientAlone = new double[dimension];
        potential.energy(alone, energyAlone);
        potential.gradient(alone, gradientAlone);
        assertThat(energyAlone).containsExactly(energy[5]);
        assertThat(gradientAlone)
                .containsExactly(IntStream.range(0, dimension)
                        .mapToDouble(c -> gradient[8 * c + 5])
                        .toArray());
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
