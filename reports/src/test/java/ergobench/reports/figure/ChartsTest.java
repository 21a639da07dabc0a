package ergobench.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.study.Reference.OnCurve;
import ergobench.reports.figure.Figure.Axis;
import ergobench.reports.figure.Figure.Form;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oracle is value ± error, worked out by hand. A panel's frame runs from 0 to 1. */
class ChartsTest {
    @Test
    void aLogarithmicAxisHoldsBothEndsOfAnErrorBar() {
        Ruler y = (Ruler) plot(Form.MEASURED, new OnCurve(1, 0.82, 0.04), new OnCurve(2, 0.81, 0.5))
                .getRangeAxis();
        assertThat(y.place(0.31)).isStrictlyBetween(0.0, 0.1);
        assertThat(y.place(1.31)).isStrictlyBetween(0.9, 1.0);
    }

    @Test
    void aBarThatNearlyReachesZeroStretchesTheAxisByOneDecadeOnly() {
        Ruler y = (Ruler) plot(Form.MEASURED, new OnCurve(1, 1, 1 - 1e-12)).getRangeAxis();
        assertThat(y.place(0.1)).isStrictlyBetween(0.0, 0.1);
    }

    @Test
    void aBandReachesOneErrorToEachSide() {
        XYPlot plot = plot(Form.BAND, new OnCurve(1, 4, 1), new OnCurve(2, 8, 2));
        Ruler x = (Ruler) plot.getDomainAxis();
        Ruler y = (Ruler) plot.getRangeAxis();
        XYPolygonAnnotation band =
                (XYPolygonAnnotation) ((AbstractXYItemRenderer) plot.getRenderer(plot.getRendererCount() - 1))
                        .getAnnotations()
                        .iterator()
                        .next();
        assertThat(band.getPolygonCoordinates())
                .containsExactly(
                        x.place(1),
                        y.place(5),
                        x.place(2),
                        y.place(10),
                        x.place(2),
                        y.place(6),
                        x.place(1),
                        y.place(3));
    }

    @ParameterizedTest
    @CsvSource({"true, 1, 2, 1 2", "true, 2, 5, 2 3 4 5", "true, 1, 16, 1 2 5 10", "false, 0, 2, 0 1 2"})
    void wholeNumbersGetWholeTicks(boolean logarithmic, double least, double most, String labels) {
        Ruler axis = new Ruler(new Axis("parts", logarithmic, true), DoubleStream.of(least, most));
        List<NumberTick> ticks = axis.refreshTicks(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(),
                new AxisState(),
                new Rectangle2D.Double(),
                RectangleEdge.BOTTOM);
        assertThat(ticks).extracting(NumberTick::getText).containsExactly(labels.split(" ", -1));
    }

    private static XYPlot plot(Form form, OnCurve... points) {
        Figure.Trace trace = new Figure.Trace("trace", Style.BLUE_DOT, form, List.of(points));
        return new Charts(new Font(Font.DIALOG, Font.PLAIN, 1))
                .chart(new Figure.Panel(Axis.linear("x"), Axis.log("y"), List.of(trace)))
                .getXYPlot();
    }
}
