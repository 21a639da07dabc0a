package ergobench.core.model;

import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.potential.Gaussian;

/** Independent Gaussians whose variances at T = 1 run evenly in their logarithm from 1/√condition to √condition. */
public record GaussianModel(
        @Parameter(value = "The number of coordinates.", required = true, least = 1, most = 1_000_000)
        int dimension,

        @Parameter(value = "The largest variance over the smallest.", least = 1)
        double condition)
        implements Model {
    public GaussianModel() {
        this(1, 1);
    }

    @Override
    public Potential potential() {
        return new Gaussian(dimension, condition);
    }
}
