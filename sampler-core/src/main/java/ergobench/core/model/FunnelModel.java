package ergobench.core.model;

import static ergobench.core.kernel.Kernels.FUNCTIONS;

import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.potential.Funnel;
import ergobench.core.simulation.Scored;

/** Neal's funnel: at T = 1 the first coordinate is θ ~ N(0, 9), and the others have the variance exp θ. */
public record FunnelModel(
        @Parameter(value = "The number of coordinates.", least = 2, most = 1_000_000)
        int dimension) implements Model, StandardNormalForm {
    /** At the temperature T, θ has the mean 9(d − 1)(T − 1)/2 and the variance 9T, and each z the variance T exp θ. */
    @Override
    public Scored squaresAt(double temperature, int lanes) {
        double meanOfTheta = Funnel.VARIANCE_OF_THETA / 2 * (dimension - 1) * (temperature - 1);
        double[] minusTheta = new double[lanes];
        double[] precision = new double[lanes];
        return (state, values) -> {
            double[] x = state.x();
            for (int lane = 0; lane < lanes; lane++) {
                minusTheta[lane] = -x[lane];
                values[lane] =
                        (x[lane] - meanOfTheta) * (x[lane] - meanOfTheta) / (Funnel.VARIANCE_OF_THETA * temperature);
            }
            FUNCTIONS.exp(minusTheta, precision);
            for (int row = lanes; row < x.length; row += lanes) {
                for (int lane = 0; lane < lanes; lane++) {
                    values[row + lane] = x[row + lane] * x[row + lane] * precision[lane] / temperature;
                }
            }
        };
    }

    @Override
    public Potential potential() {
        return new Funnel(dimension);
    }
}
