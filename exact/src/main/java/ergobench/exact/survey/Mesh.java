package ergobench.exact.survey;

import ergobench.core.formula.bounds.Interval;
import ergobench.exact.math.PointLists;
import ergobench.exact.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Many points in rising order over a surveyed density in one variable, the barriers between its modes included. */
public final class Mesh {
    private static final int LEAST_POINTS = 131_072;

    public final double[] points;

    /** The normalised density at each point. */
    final double[] density;

    /** The logarithm of ∫ exp(−U/T). */
    public final double logWeight;

    private final double[] widths;
    private final double temperature;

    public Mesh(Survey survey) {
        temperature = survey.temperature();
        List<Interval> spans = withGaps(survey);
        int perSpan = 8 * (2 + LEAST_POINTS / 8 / spans.size());
        points = spans.stream()
                .flatMapToDouble(span -> Arrays.stream(EvenGrid.midpoints(span.low(), span.high(), perSpan)))
                .toArray();
        widths = new double[points.length];
        Arrays.setAll(widths, i -> spans.get(i / perSpan).width() / perSpan);
        density = PointLists.energies(survey.potential(), points);
        Arrays.setAll(density, i -> StrictMath.exp(-survey.depthOf(density[i])));
        double weight = Vectors.dot(density, widths);
        Arrays.setAll(density, i -> density[i] / weight);
        logWeight = StrictMath.log(weight) - survey.leastEnergy() / temperature;
    }

    private static List<Interval> withGaps(Survey survey) {
        List<Interval> sides = survey.firstSides()
                .sorted(Comparator.comparingDouble(Interval::low))
                .toList();
        List<Interval> spans = new ArrayList<>();
        double reached = sides.get(0).low();
        for (Interval side : sides) {
            if (side.low() > reached) {
                spans.add(new Interval(reached, side.low()));
            }
            spans.add(side);
            reached = side.high();
        }
        return spans;
    }

    public double mean(double[] values) {
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            sum += share(i, values[i]);
        }
        return sum;
    }

    public double variance(double[] values) {
        double mean = mean(values);
        return mean(Arrays.stream(values).map(f -> (f - mean) * (f - mean)).toArray());
    }

    /** ⟨(U′/T)²⟩ = 4 ∫ (√ρ)′², from differences, so that a jump or a wall shows although the gradient is silent about it. */
    public double meanSquareSlope() {
        double sum = 0;
        for (int i = 1; i < points.length; i++) {
            double change = Math.sqrt(density[i]) - Math.sqrt(density[i - 1]);
            sum += change == 0 ? 0 : 4 * change * change / (points[i] - points[i - 1]);
        }
        return sum;
    }

    /**
     * τ_int under the gradient dynamics, which has a closed form in one variable. It adds only positive terms, so no
     * barrier makes it lose digits.
     *
     * <pre>
     *   τ = ∫ F(x)² / (T ρ(x)) dx / var f,    F(x) = ∫ (f − ⟨f⟩) ρ from −∞ to x
     * </pre>
     */
    public double gradientTauInt(double[] values) {
        double mean = mean(values);
        int peak = 0;
        for (int i = 0; i < points.length; i++) {
            peak = density[i] > density[peak] ? i : peak;
        }
        // F vanishes at both ends, so each side is summed from its own end, where F is small.
        double sum = fromEnd(values, mean, 0, peak, 1) + fromEnd(values, mean, points.length - 1, peak - 1, -1);
        return sum / (temperature * variance(values));
    }

    private double fromEnd(double[] values, double mean, int first, int end, int step) {
        double sum = 0;
        double passed = 0;
        for (int i = first; i != end; i += step) {
            double here = share(i, values[i] - mean);
            double flux = passed + here / 2;
            sum += flux == 0 ? 0 : flux / density[i] * flux * widths[i];
            passed += here;
        }
        return sum;
    }

    /** Whether a value that is not finite matters has been settled before, by {@code GibbsIntegral}. */
    private double share(int i, double value) {
        return Double.isFinite(value) ? density[i] * widths[i] * value : 0;
    }
}
