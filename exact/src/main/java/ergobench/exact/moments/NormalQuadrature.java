package ergobench.exact.moments;

import ergobench.exact.NoExactAnswer;
import ergobench.exact.math.Chebyshev;
import ergobench.exact.math.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;

/**
 * ⟨f(ξ)⟩ for a standard normal ξ, as the integral of f(ξ) + f(−ξ) over ξ > 0. The panel with the largest error is halved
 * until the errors are small. A panel's rule includes its ends, so that no kink can hide near them, and its error comes
 * from the last four Chebyshev coefficients, which do not all vanish by chance.
 */
final class NormalQuadrature {
    /** The means of f and of |f|, and a bound on the error of the first. */
    record NormalMean(double value, double magnitude, double error) {}

    private static final int DEGREE = 16;
    private static final int POINTS = DEGREE + 1;

    /** How many values of ξ the integrand is given at once: a panel's points, and their negatives. */
    static final int BATCH = 2 * POINTS;

    private static final double GOAL = 1e-10;
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    /** Beyond this the normal density is too small for a double. */
    private static final double FARTHEST = 37;

    /** An integrand that has not died away by here is refused: its weight beyond counts this many times as error. */
    private static final double TAIL = 33;

    private static final double TAIL_PENALTY = 1e3;

    /** Stands in for ξ = 0, where such harmless integrands as log |ξ| have no value. */
    private static final double NEARLY_ZERO = 1e-100;

    /** Far wider than that stand-in, or halving would reach it and find a finite integral even for 1/ξ. */
    private static final double NARROWEST_PANEL = 1e-60;

    private static final Chebyshev RULE = new Chebyshev(DEGREE);
    private static final double[] WEIGHTS = RULE.integrationWeights();
    private static final double[][] LAST_COEFFICIENTS = RULE.lastShares(4);

    /** {@code inheritedError} comes from the integrand's own errors, and halving does not reduce it. */
    private record MirroredPanel(
            double from, double to, double value, double magnitude, double ruleError, double inheritedError) {}

    private final Function<double[], NormalMean[]> integrand;
    private final boolean freeOfPoles;
    private final PriorityQueue<MirroredPanel> worstFirst = new PriorityQueue<>(
            Comparator.comparingDouble(MirroredPanel::ruleError).reversed().thenComparingDouble(MirroredPanel::from));

    private NormalQuadrature(Function<double[], NormalMean[]> integrand, boolean freeOfPoles) {
        this.integrand = integrand;
        this.freeOfPoles = freeOfPoles;
    }

    /**
     * The integrand's values may be averages themselves. If it is free of poles, its odd part is known to cancel and need
     * not be resolved; otherwise it must be, or 1/ξ would seem to have the mean 0.
     */
    static NormalMean of(Function<double[], NormalMean[]> integrand, boolean freeOfPoles, int mostHalvings) {
        NormalQuadrature quadrature = new NormalQuadrature(integrand, freeOfPoles);
        quadrature.cover();
        quadrature.refine(mostHalvings);
        return quadrature.total();
    }

    /** Panels shrink towards 0, where a formula has all its features if its variable is very wide. */
    private void cover() {
        double from = NEARLY_ZERO;
        for (double to = 0x1p-40; to <= FARTHEST; to += Math.min(3 * to, to < 9 ? 1 : 4)) {
            worstFirst.add(panel(from, to));
            from = to;
        }
    }

    private void refine(int mostHalvings) {
        int halvings = 0;
        while (halvings < mostHalvings) {
            double excess = 0;
            for (MirroredPanel panel : inOrder()) {
                excess += excessError(panel);
            }
            if (!(excess > 0)) {
                return;
            }
            // A running sum that has fallen far is mostly rounding, so it is then counted afresh.
            for (double recountAt = excess / 1000; excess > recountAt && halvings < mostHalvings; halvings++) {
                excess += halveWorst();
            }
        }
    }

    /** Returns the change in the excess error. */
    private double halveWorst() {
        MirroredPanel worst = worstFirst.remove();
        if (worst.to - worst.from < 1e-14 * worst.to + NARROWEST_PANEL) {
            throw new NoExactAnswer("the formula has a singularity, and may have no average");
        }
        double middle = (worst.from + worst.to) / 2;
        MirroredPanel lower = panel(worst.from, middle);
        MirroredPanel upper = panel(middle, worst.to);
        worstFirst.add(lower);
        worstFirst.add(upper);
        return excessError(lower) + excessError(upper) - excessError(worst);
    }

    private static double excessError(MirroredPanel panel) {
        return panel.ruleError - (GOAL * panel.magnitude + panel.inheritedError);
    }

    private NormalMean total() {
        double value = 0;
        double magnitude = 0;
        double error = 0;
        for (MirroredPanel panel : inOrder()) {
            value += panel.value;
            magnitude += panel.magnitude;
            error += panel.ruleError + panel.inheritedError + (panel.from >= TAIL ? TAIL_PENALTY * panel.magnitude : 0);
        }
        return new NormalMean(value, magnitude, error);
    }

    private List<MirroredPanel> inOrder() {
        List<MirroredPanel> panels = new ArrayList<>(worstFirst);
        panels.sort(Comparator.comparingDouble(MirroredPanel::from));
        return panels;
    }

    private MirroredPanel panel(double from, double to) {
        double halfWidth = (to - from) / 2;
        double[] scores = new double[BATCH];
        for (int j = 0; j < POINTS; j++) {
            scores[j] = from + halfWidth * (1 + RULE.point(j));
            scores[POINTS + j] = -scores[j];
        }
        NormalMean[] f = integrand.apply(scores);
        double[] even = new double[POINTS];
        double[] odd = new double[POINTS];
        double magnitude = 0;
        double inheritedError = 0;
        for (int j = 0; j < POINTS; j++) {
            double weight = halfWidth * StrictMath.exp(-scores[j] * scores[j] / 2) / ROOT_TWO_PI;
            NormalMean above = f[j];
            NormalMean below = f[POINTS + j];
            even[j] = weight * (above.value + below.value);
            odd[j] = weight * (above.value - below.value);
            magnitude += WEIGHTS[j] * weight * (above.magnitude + below.magnitude);
            inheritedError += WEIGHTS[j] * weight * (above.error + below.error);
        }
        double ruleError = roughness(even) + (freeOfPoles ? 0 : roughness(odd));
        return new MirroredPanel(from, to, Vectors.dot(WEIGHTS, even), magnitude, ruleError, inheritedError);
    }

    private static double roughness(double[] values) {
        double sum = 0;
        for (double[] shares : LAST_COEFFICIENTS) {
            sum += Math.abs(Vectors.dot(shares, values));
        }
        return 4 * sum;
    }
}
