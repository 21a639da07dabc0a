package ergobench.exact.moments;

import static ergobench.core.potential.Funnel.VARIANCE_OF_THETA;

import ergobench.core.api.Estimate;
import ergobench.core.formula.Formula;
import java.math.BigDecimal;
import java.util.SortedMap;

/**
 * Given θ, each of the n coordinates z has the mean 0 and the variance T exp θ. Integrating them out gives a factor
 * exp(nθ/2), which cancels the term nθ/2 of U at T = 1 only. So θ has the density
 *
 * <pre>
 *   exp(−θ²/(18T) + (1 − 1/T) nθ/2):   normal, with the variance σ² = 9T and the mean μ = 9n (T − 1)/2
 * </pre>
 *
 * @param n the number of the z
 */
public record FunnelDistribution(int n, double temperature) implements Distribution {
    @Override
    public Law lawOf(int row) {
        return row == 0
                ? new Normal(meanOfTheta(), Math.sqrt(varianceOfTheta()))
                : new Conditional(0, theta -> new Normal(0, Math.sqrt(temperature) * StrictMath.exp(theta / 2)));
    }

    /** The z leave a factor exp(sθ), which weighs exp(sμ + s²σ²/2) and moves the mean of θ to μ + sσ². */
    @Override
    public BigDecimal moment(SortedMap<Integer, Integer> powers) {
        BigDecimal product = BigDecimal.ONE;
        int s = 0;
        for (int power : powers.tailMap(1).values()) {
            if (power % 2 == 1) {
                return BigDecimal.ZERO;
            }
            product = product.multiply(ExactNumbers.centredMoment(ExactNumbers.of(temperature), power));
            s += power / 2;
        }
        BigDecimal weight = ExactNumbers.exp(s * (meanOfTheta() + s * varianceOfTheta() / 2));
        BigDecimal variance = ExactNumbers.of(varianceOfTheta());
        BigDecimal movedMean = ExactNumbers.of(meanOfTheta()).add(variance.multiply(BigDecimal.valueOf(s)));
        int powerOfTheta = powers.getOrDefault(0, 0);
        return product.multiply(weight)
                .multiply(ExactNumbers.normalMoments(movedMean, variance, powerOfTheta)[powerOfTheta]);
    }

    /** With θ = μ + σξ, U is a constant, plus (σ²/18) ξ² + σ (μ/9 + n/2) ξ, plus T χ²/2 for each z. */
    @Override
    public double varianceOfEnergy(int dimension) {
        double ofSquare = varianceOfTheta() / (2 * VARIANCE_OF_THETA);
        double slope = meanOfTheta() / VARIANCE_OF_THETA + n / 2.0;
        return 2 * ofSquare * ofSquare + varianceOfTheta() * slope * slope + Distribution.super.varianceOfEnergy(n);
    }

    /** ⟨U⟩ = (μ² + σ²)/18 + n (T + μ)/2 */
    @Override
    public double meanEnergyPerCoordinate() {
        double mean = meanOfTheta();
        double energy = (mean * mean + varianceOfTheta()) / (2 * VARIANCE_OF_THETA) + n * (temperature + mean) / 2;
        return energy / (n + 1);
    }

    @Override
    public Estimate meanOverSites(Formula formula) {
        return meanOverTwoKinds(formula, 0, 1.0 / (n + 1), 1);
    }

    private double meanOfTheta() {
        return VARIANCE_OF_THETA * n * (temperature - 1) / 2;
    }

    private double varianceOfTheta() {
        return VARIANCE_OF_THETA * temperature;
    }
}
