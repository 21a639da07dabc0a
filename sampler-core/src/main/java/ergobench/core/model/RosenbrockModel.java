package ergobench.core.model;

import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.potential.Rosenbrock;

/** Pairs with u ~ N(1, 1) and v ~ N(u², 0.1) at T = 1. The first half of the coordinates are the u. */
public record RosenbrockModel(
        @Parameter(value = "The number of coordinates.", least = 2, most = 1_000_000)
        int dimension) implements Model {
    public RosenbrockModel {
        if (dimension % 2 != 0) {
            throw new ParameterException("must be even, because the coordinates come in pairs", "dimension");
        }
    }

    @Override
    public Potential potential() {
        return new Rosenbrock(dimension);
    }
}
