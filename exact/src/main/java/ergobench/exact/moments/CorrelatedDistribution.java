package ergobench.exact.moments;

import ergobench.core.api.Estimate;
import ergobench.core.formula.Formula;
import ergobench.core.potential.CorrelatedGaussian;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Jointly normal coordinates with the mean 0, and T times their covariances at T = 1. */
public record CorrelatedDistribution(CorrelatedGaussian target, double temperature, int firstRow)
        implements Distribution {
    /** As seen from {@code firstRow}: any later coordinate is normal once that one is given. */
    @Override
    public Law lawOf(int row) {
        if (row == firstRow) {
            return new Normal(0, Math.sqrt(covariance(row, row)));
        }
        double slope = covariance(row, firstRow) / covariance(firstRow, firstRow);
        double deviation = Math.sqrt(covariance(row, row) - slope * covariance(row, firstRow));
        return new Conditional(firstRow, given -> new Normal(slope * given, deviation));
    }

    @Override
    public Estimate average(Formula formula, ToIntFunction<String> rowOf) {
        int lowest = formula.variables().stream().mapToInt(rowOf).min().orElse(firstRow);
        return lowest == firstRow
                ? Distribution.super.average(formula, rowOf)
                : new CorrelatedDistribution(target, temperature, lowest).average(formula, rowOf);
    }

    @Override
    public BigDecimal moment(SortedMap<Integer, Integer> powers) {
        return moment(powers, new HashMap<>());
    }

    /** By parts: ⟨xᵢ f⟩ = Σⱼ ⟨xᵢ xⱼ⟩ ⟨∂f/∂xⱼ⟩. */
    private BigDecimal moment(SortedMap<Integer, Integer> powers, Map<SortedMap<Integer, Integer>, BigDecimal> known) {
        if (powers.isEmpty()) {
            return BigDecimal.ONE;
        }
        BigDecimal sum = known.get(powers);
        if (sum == null) {
            sum = BigDecimal.ZERO;
            SortedMap<Integer, Integer> rest = lowered(powers, powers.firstKey());
            for (Map.Entry<Integer, Integer> other : rest.entrySet()) {
                sum = sum.add(ExactNumbers.of(covariance(powers.firstKey(), other.getKey()))
                        .multiply(BigDecimal.valueOf(other.getValue()))
                        .multiply(moment(lowered(rest, other.getKey()), known)));
            }
            known.put(powers, sum);
        }
        return sum;
    }

    private static SortedMap<Integer, Integer> lowered(SortedMap<Integer, Integer> powers, int row) {
        SortedMap<Integer, Integer> lower = new TreeMap<>(powers);
        lower.merge(row, -1, Integer::sum);
        lower.values().removeIf(power -> power == 0);
        return lower;
    }

    /** It depends on each coordinate by itself. */
    @Override
    public Estimate meanOverSites(Formula formula) {
        return new GaussianDistribution(target.marginals(), temperature).meanOverSites(formula);
    }

    private double covariance(int i, int j) {
        return temperature * target.covariance(i, j);
    }
}
