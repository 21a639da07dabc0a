package ergobench.exact.moments;

import ergobench.core.api.Estimate;
import ergobench.core.formula.Formula;
import ergobench.core.potential.Rosenbrock;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.SortedMap;

/** Independent pairs: u has the mean 1 and the variance T, and v = u² + w, where w has the mean 0 and the variance T/10. */
public record RosenbrockDistribution(int pairs, double temperature) implements Distribution {
    @Override
    public Law lawOf(int row) {
        return row < pairs
                ? new Normal(1, Math.sqrt(temperature))
                : new Conditional(row - pairs, u -> new Normal(u * u, Math.sqrt(temperature / Rosenbrock.STIFFNESS)));
    }

    @Override
    public BigDecimal moment(SortedMap<Integer, Integer> powers) {
        int[] involved =
                powers.keySet().stream().mapToInt(row -> row % pairs).distinct().toArray();
        BigDecimal product = BigDecimal.ONE;
        for (int pair : involved) {
            product =
                    product.multiply(momentOfPair(powers.getOrDefault(pair, 0), powers.getOrDefault(pairs + pair, 0)));
        }
        return product;
    }

    /** ⟨uᵃ vᵇ⟩ = Σ C(b, k) ⟨u^(a + 2b − 2k)⟩ ⟨wᵏ⟩ */
    private BigDecimal momentOfPair(int a, int b) {
        BigDecimal variance = ExactNumbers.of(temperature);
        BigDecimal[] ofU = ExactNumbers.normalMoments(BigDecimal.ONE, variance, a + 2 * b);
        BigDecimal varianceOfW = variance.divide(ExactNumbers.of(Rosenbrock.STIFFNESS), MathContext.UNLIMITED);
        BigDecimal[] ofW = ExactNumbers.normalMoments(BigDecimal.ZERO, varianceOfW, b);
        BigDecimal sum = BigDecimal.ZERO;
        BigInteger binomial = BigInteger.ONE;
        for (int k = 0; k <= b; k++) {
            sum = sum.add(
                    new BigDecimal(binomial).multiply(ofU[a + 2 * (b - k)]).multiply(ofW[k]));
            binomial = binomial.multiply(BigInteger.valueOf((long) b - k)).divide(BigInteger.valueOf(k + 1L));
        }
        return sum;
    }

    @Override
    public Estimate meanOverSites(Formula formula) {
        return meanOverTwoKinds(formula, 0, 0.5, pairs);
    }
}
