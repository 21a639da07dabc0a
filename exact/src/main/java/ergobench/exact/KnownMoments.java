package ergobench.exact;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.potential.CorrelatedGaussian;
import ergobench.core.potential.Funnel;
import ergobench.core.potential.Gaussian;
import ergobench.core.potential.Rosenbrock;
import ergobench.exact.moments.CorrelatedDistribution;
import ergobench.exact.moments.Distribution;
import ergobench.exact.moments.ExactNumbers;
import ergobench.exact.moments.FunnelDistribution;
import ergobench.exact.moments.GaussianDistribution;
import ergobench.exact.moments.RosenbrockDistribution;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Averages over the targets that are built from normal variables, at any temperature and in any dimension. A polynomial
 * has a closed form, whose error is 0. Any other formula is integrated, if it rests on one or two normal variables. Each
 * method throws {@link NoExactAnswer} rather than give a doubtful number.
 */
public record KnownMoments(int dimension, Distribution distribution) {

    /** Present for {@link Gaussian}, {@link CorrelatedGaussian}, {@link Rosenbrock} and {@link Funnel}. */
    public static Optional<KnownMoments> of(Potential target, double temperature) {
        if (!(temperature > 0 && Double.isFinite(temperature))) {
            throw new IllegalArgumentException("the temperature must be positive and finite");
        }
        int dimension = target.dimension();
        if (target instanceof Gaussian gaussian) {
            return Optional.of(new KnownMoments(dimension, new GaussianDistribution(gaussian, temperature)));
        }
        if (target instanceof CorrelatedGaussian gaussian) {
            return Optional.of(new KnownMoments(dimension, new CorrelatedDistribution(gaussian, temperature, 0)));
        }
        if (target instanceof Rosenbrock) {
            return Optional.of(new KnownMoments(dimension, new RosenbrockDistribution(dimension / 2, temperature)));
        }
        if (target instanceof Funnel) {
            return Optional.of(new KnownMoments(dimension, new FunnelDistribution(dimension - 1, temperature)));
        }
        return Optional.empty();
    }

    /** ⟨U⟩ over the dimension. */
    public Estimate meanEnergyPerCoordinate() {
        return ExactNumbers.estimate(ExactNumbers.of(distribution.meanEnergyPerCoordinate()));
    }

    /** The standard deviation of U per coordinate. */
    public double deviationOfEnergyPerCoordinate() {
        return Math.sqrt(distribution.varianceOfEnergy(dimension)) / dimension;
    }

    /** The average of a formula in single coordinates. {@code rowOf} gives the row of each variable, from 0. */
    public Estimate ofCoordinates(Formula formula, ToIntFunction<String> rowOf) {
        for (String variable : formula.variables()) {
            int row = rowOf.applyAsInt(variable);
            if (row < 0 || row >= dimension) {
                throw new NoExactAnswer("\"" + variable + "\" is not a coordinate of the target");
            }
        }
        return distribution.average(formula, rowOf);
    }

    /** The average of a formula in one variable, taken over all coordinates too. */
    public Estimate meanOverSites(Formula formula) {
        if (formula.variables().size() > 1) {
            throw new NoExactAnswer("a mean over the coordinates needs a formula in one variable");
        }
        return distribution.meanOverSites(formula);
    }
}
