package ergobench.core.statistics;

import static ergobench.core.statistics.LagSums.LAGS;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The autocorrelation function of some chains about their common mean, and its integral. */
public final class Autocorrelation {
    /** With fewer chains than this, errors come from theory and not from the scatter between chains. */
    public static final int CHAINS_FOR_SCATTER = 16;

    private static final double DECAYS_NEEDED = 50;
    private static final double REACHES_NEEDED = 3;

    /** ρ at a lag, between means over {@code span} samples. Lags past the first 32 come from ever longer means. */
    public record AtLag(double lag, long span, Estimate value) {}

    private final List<LagSums> groups;
    private final LagSums total;
    private final List<LagSums> leavingOneOut;
    private final long shortestChain;
    private final double spacing;
    private final @Nullable LagWindow window;

    Autocorrelation(List<LagSums> groups, long shortestChain, double spacing) {
        total = groups.stream().reduce((a, b) -> a.plus(1, b)).orElseThrow();
        this.groups = groups;
        this.shortestChain = shortestChain;
        this.spacing = spacing;
        leavingOneOut = groups.size() < CHAINS_FOR_SCATTER
                ? List.of()
                : groups.stream().map(group -> total.plus(-1, group)).toList();
        window = LagWindow.find(total).orElse(null);
    }

    public TauInt tauInt() {
        if (isConstant() && total.pairs(0, 0) > 1) {
            return new TauInt(TauInt.Status.CONSTANT, Estimate.UNKNOWN, Double.NaN);
        }
        double needed = lengthNeeded();
        LagWindow found = window;
        if (found == null || shortestChain < needed) {
            return tooShort(found == null ? Math.max(needed, 2.0 * shortestChain) : needed);
        }
        ToDoubleFunction<LagSums> tau = sums -> spacing * found.sum(sums) / (2 * sums.covariance(0, 0));
        double value = tau.applyAsDouble(total);
        double error = leavingOneOut.isEmpty() ? value * relativeError(found) : jackknife(tau);
        if (!(value > 0 && value > error)) {
            return tooShort(4.0 * shortestChain);
        }
        return new TauInt(TauInt.Status.OK, new Estimate(value, error), Double.NaN);
    }

    /** The mean of all samples, with the error that τ_int implies. */
    public Estimate mean() {
        double tauInSamples = tauInt().estimate().value() / spacing;
        return new Estimate(total.mean(), Math.sqrt(2 * tauInSamples * total.covariance(0, 0) / total.pairs(0, 0)));
    }

    /** Of single samples, about the mean of all. */
    public double variance() {
        return total.covariance(0, 0);
    }

    /** From the scatter between chains, of which there must be {@link #CHAINS_FOR_SCATTER}. */
    public double errorOfTheVariance() {
        return jackknife(sums -> sums.covariance(0, 0));
    }

    /** ρ as far as the window reaches, or over a quarter of the chains' length where none was found. */
    public List<AtLag> curve() {
        List<AtLag> points = new ArrayList<>();
        double reach = window == null ? shortestChain / 4.0 : Math.max(LAGS, 2 * window.reach());
        for (int level = 0; level < total.levels() && !isConstant(); level++) {
            for (int lag = level == 0 ? 0 : LAGS / 2; lag < LAGS; lag++) {
                long span = 1L << level;
                if ((double) (lag * span) <= reach && total.pairs(level, lag) > 0) {
                    points.add(new AtLag((double) (lag * span) * spacing, span, rho(level, lag)));
                }
            }
        }
        return points;
    }

    private Estimate rho(int level, int lag) {
        ToDoubleFunction<LagSums> rho = sums -> sums.covariance(level, lag) / sums.covariance(0, 0);
        return new Estimate(rho.applyAsDouble(total), leavingOneOut.isEmpty() ? Double.NaN : jackknife(rho));
    }

    private boolean isConstant() {
        double lastBits = 2 * Math.ulp(total.mean());
        return total.covariance(0, 0) <= lastBits * lastBits;
    }

    private TauInt tooShort(double samplesNeeded) {
        return new TauInt(TauInt.Status.TOO_SHORT, Estimate.UNKNOWN, Math.ceil(samplesNeeded) * spacing);
    }

    /**
     * In samples: 50 times the decay of |ρ|, which is its integral. A chain must also be several times as long as the
     * window, which catches a faint or ringing tail that means over many samples hide from the integral.
     */
    private double lengthNeeded() {
        return Math.max(
                DECAYS_NEEDED * Math.max(1, integrate(Math::abs)),
                window == null ? 0 : REACHES_NEEDED * window.reach());
    }

    /** Of a function of ρ, in samples, over the flat part of the window. */
    private double integrate(DoubleUnaryOperator function) {
        double end = window == null ? Double.POSITIVE_INFINITY : window.reach() * spacing;
        double sum = -0.5;
        for (AtLag point : curve()) {
            if (point.lag() < end) {
                sum += function.applyAsDouble(point.value().value()) * (double) point.span();
            }
        }
        return sum;
    }

    private double jackknife(ToDoubleFunction<LagSums> statistic) {
        int count = groups.size();
        double[] values = leavingOneOut.stream().mapToDouble(statistic).toArray();
        return Math.sqrt(Moments.of(values, count).squares() * (count - 1) / count);
    }

    /**
     * For a linear process, the windowed sum S has variance (2/n) Σ_j (w ∗ C)_j², which holds also where C rings. The
     * other two terms allow for dividing by the variance C_0 of the same samples.
     */
    private double relativeError(LagWindow found) {
        int level = found.level();
        int width = 2 * found.flat();
        double squares = 0;
        for (int j = -2 * width; j <= 2 * width; j++) {
            double smoothed = 0;
            for (int lag = 1 - width; lag < width; lag++) {
                smoothed += found.weight(j - lag) * found.weight(lag) * total.covariance(level, Math.abs(lag));
            }
            squares += smoothed * smoothed;
        }
        double sum = found.sum(total);
        double onLevel = Math.scalb(sum, -level);
        double ofSum = 2 * squares / (total.pairs(level, 0) * onLevel * onLevel);
        double ofRatio = ofSum + 4 * (integrate(rho -> rho * rho) - sum / total.covariance(0, 0)) / total.pairs(0, 0);
        return Math.sqrt(Math.max(ofRatio, ofSum / 2));
    }
}
