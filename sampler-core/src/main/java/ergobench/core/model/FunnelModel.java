package ergobench.core.model;

import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.potential.Funnel;

/** Neal's funnel: at T = 1 the first coordinate is θ ~ N(0, 9), and the others have the variance exp θ. */
public record FunnelModel(
        @Parameter(value = "The number of coordinates.", least = 2, most = 1_000_000)
        int dimension) implements Model {
    @Override
    public Potential potential() {
        return new Funnel(dimension);
    }
}
