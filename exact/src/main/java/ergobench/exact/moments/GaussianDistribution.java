package ergobench.exact.moments;

import ergobench.core.api.Estimate;
import ergobench.core.formula.Formula;
import ergobench.core.potential.Gaussian;
import java.math.BigDecimal;
import java.util.Map;
import java.util.SortedMap;

/** Independent coordinates with the mean 0, and T times their variances at T = 1. */
public record GaussianDistribution(Gaussian target, double temperature) implements Distribution {
    @Override
    public Law lawOf(int row) {
        return new Normal(0, Math.sqrt(temperature * target.variance(row)));
    }

    @Override
    public BigDecimal moment(SortedMap<Integer, Integer> powers) {
        BigDecimal product = BigDecimal.ONE;
        for (Map.Entry<Integer, Integer> power : powers.entrySet()) {
            BigDecimal variance =
                    ExactNumbers.of(temperature).multiply(ExactNumbers.of(target.variance(power.getKey())));
            product = product.multiply(ExactNumbers.centredMoment(variance, power.getValue()));
        }
        return product;
    }

    @Override
    public Estimate meanOverSites(Formula formula) {
        if (target.dimension() == 1 || target.condition() == 1) {
            return average(formula, name -> 0);
        }
        return formula.polynomial(name -> 0)
                .map(polynomial ->
                        ExactNumbers.estimate(polynomial.mean(powers -> momentOverSites(powers.getOrDefault(0, 0)))))
                .orElseGet(() -> SmoothMean.over(target.dimension(), place -> averageAt(place, formula)));
    }

    /** The variances v form a geometric series, so the mean of v^(k/2) over d sites is sinh(d h)/(d sinh h). */
    private BigDecimal momentOverSites(int power) {
        BigDecimal atUnitVariance = ExactNumbers.centredMoment(ExactNumbers.of(temperature), power);
        if (power == 0 || power % 2 == 1) {
            return atUnitVariance;
        }
        int sites = target.dimension();
        double h = power * StrictMath.log(target.condition()) / (4.0 * (sites - 1));
        return atUnitVariance.multiply(ExactNumbers.of(StrictMath.sinh(sites * h) / (sites * StrictMath.sinh(h))));
    }

    /** For a coordinate anywhere from the first, at −1, to the last, at 1. */
    private Estimate averageAt(double place, Formula formula) {
        double variance = temperature * StrictMath.pow(target.condition(), place / 2);
        return new GaussianDistribution(new Gaussian(1, 1), variance).average(formula, name -> 0);
    }
}
