package ergobench.core.model;

import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.potential.CorrelatedGaussian;
import ergobench.core.potential.Gaussian;
import java.util.Optional;

/** Gaussians whose variances at T = 1 run evenly in their logarithm from 1/√condition to √condition. */
public record GaussianModel(
        @Parameter(value = "The number of coordinates.", required = true, least = 1, most = 1_000_000)
        int dimension,

        @Parameter(value = "The largest variance over the smallest.", least = 1)
        double condition,

        @Parameter(
                value = "The correlation of neighbours, ρ. Coordinates i and j have ρ to the power |i − j|.",
                least = -0.999999,
                most = 0.999999)
        Optional<Double> correlation)
        implements Model {
    public GaussianModel() {
        this(1, 1, Optional.empty());
    }

    @Override
    public Potential potential() {
        Gaussian independent = new Gaussian(dimension, condition);
        double rho = correlation.orElse(0.0);
        return rho == 0 ? independent : new CorrelatedGaussian(independent, rho);
    }
}
