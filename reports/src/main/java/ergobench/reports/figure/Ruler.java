package ergobench.reports.figure;

import ergobench.experiments.text.Numbers;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis that maps any finite values to the range from 0 to 1, so that the chart never meets an extreme number. */
final class Ruler extends NumberAxis {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private final boolean logarithmic;
    private final boolean wholeNumbers;

    // Quartered on a linear axis, so that their difference cannot overflow.
    private final double low;
    private final double high;

    Ruler(Figure.Axis axis, DoubleStream values) {
        super(axis.label());
        logarithmic = axis.logarithmic();
        wholeNumbers = axis.wholeNumbers();
        DoubleSummaryStatistics range =
                values.filter(this::shows).map(this::transform).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getCount() == 0 ? 0 : range.getMax();
        boolean flat = most - least <= 1e-9 * Math.abs(most) + 1e-300;
        double margin = flat ? Math.max(0.5, 0.01 * Math.abs(most)) : 0.04 * most - 0.04 * least;
        low = least - margin;
        high = most + margin;
        setRange(0, 1);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    /** A value that the axis cannot show lies just off its end. */
    double place(double value) {
        double place = (transform(value) - low) / (high - low);
        return Double.isNaN(place) ? -0.1 : Math.max(-0.1, Math.min(1.1, place));
    }

    private double transform(double value) {
        return logarithmic ? StrictMath.log10(value) : value / 4;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return ticks().filter(value -> place(value) >= 0 && place(value) <= 1)
                .filter(value -> !wholeNumbers || value == Math.rint(value))
                .mapToObj(value -> new NumberTick(place(value), label(value), anchor, anchor, 0))
                .toList();
    }

    private DoubleStream ticks() {
        if (!logarithmic) {
            return roundNumbers(low, high, 4);
        }
        if (high - low < 0.8) {
            return roundNumbers(StrictMath.pow(10, low), StrictMath.pow(10, high), 1);
        }
        int stride = (int) Math.ceil((high - low) / 8);
        double[] multiples = high - low < 2.6 ? new double[] {1, 2, 5} : new double[] {1};
        return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
                .filter(power -> power % stride == 0)
                .boxed()
                .flatMapToDouble(
                        power -> Arrays.stream(multiples).map(multiple -> multiple * StrictMath.pow(10, power)));
    }

    private DoubleStream roundNumbers(double from, double to, double factor) {
        double rough = Math.max(wholeNumbers ? 1 : 0, (to - from) / 7 * factor);
        double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
        double step = unit
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(multiple -> multiple * unit >= rough)
                        .findFirst()
                        .orElse(10);
        double first = Math.floor(from / step * factor);
        return IntStream.range(0, 10).mapToDouble(i -> (first + i) * step);
    }

    private String label(double value) {
        String text = Numbers.brief(value, 12);
        if (logarithmic && high - low >= 2.6 && (low < -3.5 || high > 4.5)) {
            StringBuilder power = new StringBuilder("10");
            Long.toString(Math.round(StrictMath.log10(value)))
                    .chars()
                    .forEach(c -> power.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
            return power.toString();
        }
        return text.replace('-', '−');
    }
}
