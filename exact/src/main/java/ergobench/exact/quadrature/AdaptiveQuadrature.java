package ergobench.exact.quadrature;

import ergobench.core.formula.bounds.Interval;
import ergobench.exact.math.Chebyshev;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Integrates {@link Sums} along one coordinate, halving each panel whose error is more than its share. A panel's rule
 * reaches to its ends, so that no step can hide near them, and its error comes from the last four Chebyshev coefficients.
 */
record AdaptiveQuadrature(Function<double[], Sums[]> integrand, double goal) {
    /** How many points the integrand is given at once. */
    static final int POINTS = 16;

    private static final int MOST_ROUNDS = 160;

    /** The ends move inwards by this share of a panel, since sin(x)/x or log |x| have no value at an end like 0. */
    private static final double INSET = 0x1p-44;

    private static final Chebyshev RULE = new Chebyshev(POINTS - 1);
    private static final double[] WEIGHTS = RULE.integrationWeights();
    private static final double[][] LAST_COEFFICIENTS = RULE.lastShares(4);

    /** The errors in {@code sums} are inherited from the integrand, and halving does not reduce them. */
    private record SummedPanel(Interval span, Sums sums, double weightError, double momentError) {}

    /** Each span starts as {@code pieces} equal panels. If the halvings run out, the errors say so. */
    Sums over(List<Interval> spans, int pieces, int mostHalvings) {
        List<SummedPanel> panels = new ArrayList<>();
        for (Interval span : spans) {
            for (int k = 0; k < pieces; k++) {
                double end = k == pieces - 1 ? span.high() : span.low() + span.width() * (k + 1) / pieces;
                panels.add(panel(new Interval(span.low() + span.width() * k / pieces, end)));
            }
        }
        int mostPanels = panels.size() + mostHalvings;
        for (int round = 0, before = 0;
                round < MOST_ROUNDS && before < panels.size() && panels.size() < mostPanels;
                round++) {
            before = panels.size();
            panels = refined(panels);
        }
        Sums total = new Sums();
        for (SummedPanel panel : panels) {
            total.add(1, panel.sums);
            total.weightError += panel.weightError;
            total.momentError += panel.momentError;
        }
        return total;
    }

    private List<SummedPanel> refined(List<SummedPanel> panels) {
        Sums total = new Sums();
        double weightError = 0;
        double momentError = 0;
        for (SummedPanel panel : panels) {
            total.add(1, panel.sums);
            weightError += panel.weightError;
            momentError += panel.momentError;
        }
        double forWeight = goal * total.weight + 2 * total.weightError;
        double forMoment = goal * total.spread + 1e-14 * total.magnitude + 2 * total.momentError;
        if (!(weightError > forWeight || momentError > forMoment)) {
            return panels;
        }
        List<SummedPanel> finer = new ArrayList<>();
        for (SummedPanel panel : panels) {
            Interval span = panel.span;
            boolean exceedsItsShare =
                    panel.weightError * panels.size() > forWeight || panel.momentError * panels.size() > forMoment;
            if (exceedsItsShare && span.width() > 16 * Math.ulp(span.magnitude())) {
                finer.add(panel(new Interval(span.low(), span.middle())));
                finer.add(panel(new Interval(span.middle(), span.high())));
            } else {
                finer.add(panel);
            }
        }
        return finer;
    }

    private SummedPanel panel(Interval span) {
        double halfWidth = span.width() / 2;
        double inset = Math.min(halfWidth, Math.max(INSET * halfWidth, Math.ulp(span.magnitude())));
        double[] points = new double[POINTS];
        Arrays.setAll(points, j -> span.middle() + halfWidth * RULE.point(j));
        points[0] = span.high() - inset;
        points[POINTS - 1] = span.low() + inset;
        Sums[] values = integrand.apply(points);
        Sums sums = new Sums();
        for (int j = 0; j < POINTS; j++) {
            sums.add(halfWidth * WEIGHTS[j], values[j]);
        }
        double weightError = 0;
        double momentError = 0;
        for (double[] shares : LAST_COEFFICIENTS) {
            double ofWeight = 0;
            double ofMoment = 0;
            for (int j = 0; j < POINTS; j++) {
                ofWeight += shares[j] * values[j].weight;
                ofMoment += shares[j] * values[j].moment;
            }
            weightError += span.width() * Math.abs(ofWeight);
            momentError += span.width() * Math.abs(ofMoment);
        }
        return new SummedPanel(span, sums, weightError, momentError);
    }
}
