package ergobench.reports.figure;

import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.text.Names;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Trace;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Turns panels into JFreeChart's charts. */
record Charts(Font font) {
    private static final int MOST_MARKERS = 36;
    private static final int MOST_LINE_POINTS = 1500;
    private static final int LONGEST_LABEL = 60;
    private static final Color GRID = new Color(0xe9e9e9);
    private static final Color REFERENCE_LINE = new Color(0xa4a4a4);
    private static final Color BAND_FILL = new Color(0, 0, 0, 40);
    private static final Color BAND_EDGE = new Color(0xbcbcbc);
    private static final Stroke OUTLINE = new BasicStroke(1.1f);

    JFreeChart chart(Figure.Panel panel) {
        List<OnCurve> all = panel.traces().stream()
                .flatMap(trace -> trace.points().stream())
                .filter(point -> !panel.x().logarithmic() || point.at() > 0)
                .toList();
        Ruler x = new Ruler(panel.x(), all.stream().mapToDouble(OnCurve::at));
        Ruler y = new Ruler(panel.y(), all.stream().flatMapToDouble(point -> extent(point, panel.y())));
        for (Ruler axis : List.of(x, y)) {
            axis.setLabel(shorten(axis.getLabel()));
            axis.setLabelFont(font.deriveFont(14f));
            axis.setTickLabelFont(font.deriveFont(12f));
            axis.setAxisLineVisible(false);
            axis.setTickMarkPaint(Color.BLACK);
        }
        XYPlot plot = new XYPlot(null, x, y, null);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setOutlinePaint(Color.BLACK);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(0.7f));
        plot.setRangeGridlineStroke(new BasicStroke(0.7f));
        panel.traces().stream()
                .sorted(Comparator.comparing(trace -> trace.form() != Form.REFERENCE))
                .forEach(trace -> add(plot, trace, x, y));
        JFreeChart chart = new JFreeChart(
                panel.title() == null ? null : shorten(panel.title()), font.deriveFont(14f), plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 2, 0, 10));
        return chart;
    }

    LegendTitle legend(Figure figure) {
        Map<String, Trace> byLabel = new LinkedHashMap<>();
        figure.panels().stream()
                .flatMap(panel -> panel.traces().stream())
                .sorted(Comparator.comparing(Trace::form))
                .forEach(trace -> byLabel.putIfAbsent(trace.label(), trace));
        LegendItemCollection items = new LegendItemCollection();
        byLabel.values().forEach(trace -> items.add(legendItem(trace)));
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setItemFont(font.deriveFont(13f));
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
        return legend;
    }

    private static LegendItem legendItem(Trace trace) {
        String label = shorten(trace.label());
        if (trace.form() == Form.BAND) {
            Rectangle2D patch = new Rectangle2D.Double(-11, -5, 22, 10);
            return new LegendItem(label, null, null, null, patch, BAND_FILL, stroke(Form.BAND), BAND_EDGE);
        }
        Style style = trace.style();
        return new LegendItem(
                label,
                null,
                null,
                null,
                trace.form() == Form.MEASURED,
                style.marker(),
                style.filled(),
                style.colour(),
                true,
                style.colour(),
                OUTLINE,
                true,
                new Line2D.Double(-11, 0, 11, 0),
                stroke(trace.form()),
                lineColour(trace));
    }

    /** The values that the vertical axis must reach to show a point with its error bar. */
    private static DoubleStream extent(OnCurve point, Figure.Axis axis) {
        double foot = point.value() - point.standardError();
        return DoubleStream.of(
                point.value(),
                point.value() + point.standardError(),
                axis.logarithmic() ? Math.max(foot, Figure.Axis.LOWEST_SHARE * point.value()) : foot);
    }

    private static void add(XYPlot plot, Trace trace, Ruler x, Ruler y) {
        List<OnCurve> shown = trace.points().stream()
                .filter(point -> x.shows(point.at()) && y.shows(point.value()))
                .toList();
        int stride = Math.max(1, shown.size() / MOST_LINE_POINTS);
        List<OnCurve> thinned = IntStream.range(0, shown.size())
                .filter(i -> i % stride == 0)
                .mapToObj(shown::get)
                .toList();
        if (thinned.isEmpty()) {
            return;
        }
        if (trace.form() == Form.BAND) {
            layer(plot, List.of(), x, y, false).addAnnotation(band(thinned, x, y), Layer.BACKGROUND);
            return;
        }
        // A line through one point draws nothing. From that point to itself, it draws a dot.
        List<OnCurve> path = thinned.size() == 1 ? List.of(thinned.get(0), thinned.get(0)) : thinned;
        XYErrorRenderer line = layer(plot, path, x, y, false);
        line.setSeriesPaint(0, lineColour(trace));
        line.setSeriesStroke(0, stroke(trace.form()));
        line.setDrawSeriesLineAsPath(true);
        if (trace.form() == Form.MEASURED) {
            XYErrorRenderer markers = layer(plot, spaced(shown, x, y), x, y, true);
            markers.setSeriesPaint(0, trace.style().colour());
            markers.setSeriesShape(0, trace.style().marker());
            markers.setSeriesShapesFilled(0, trace.style().filled());
            markers.setSeriesOutlineStroke(0, OUTLINE);
            markers.setErrorStroke(new BasicStroke(0.8f));
            markers.setCapLength(3);
        }
    }

    /** Its outline runs to the right along the upper edge, and back along the lower. */
    private static XYPolygonAnnotation band(List<OnCurve> points, Ruler x, Ruler y) {
        double[] corners = new double[4 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            OnCurve point = points.get(i);
            int upper = 2 * i;
            int lower = corners.length - 2 - upper;
            corners[upper] = x.place(point.at());
            corners[upper + 1] = y.place(point.value() + drawnError(point));
            corners[lower] = x.place(point.at());
            corners[lower + 1] = y.place(point.value() - drawnError(point));
        }
        return new XYPolygonAnnotation(corners, stroke(Form.BAND), BAND_EDGE, BAND_FILL);
    }

    private static double drawnError(OnCurve point) {
        return Double.isFinite(point.standardError()) ? point.standardError() : 0;
    }

    /** The points that get a marker: as many as stay apart on the page. */
    private static List<OnCurve> spaced(List<OnCurve> points, Ruler x, Ruler y) {
        List<OnCurve> kept = new ArrayList<>();
        for (OnCurve point : points) {
            OnCurve last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            double across = last == null ? 1 : Math.abs(x.place(point.at()) - x.place(last.at())) * MOST_MARKERS;
            double up = last == null ? 1 : Math.abs(y.place(point.value()) - y.place(last.value()));
            if (points.size() <= MOST_MARKERS || across >= 1 || (across > 0.2 && up > 0.1)) {
                kept.add(point);
            }
        }
        return kept;
    }

    private static XYErrorRenderer layer(XYPlot plot, List<OnCurve> points, Ruler x, Ruler y, boolean markers) {
        YIntervalSeries series = new YIntervalSeries("", false, true);
        for (OnCurve point : points) {
            double error = drawnError(point);
            series.add(
                    x.place(point.at()),
                    y.place(point.value()),
                    y.place(point.value() - error),
                    y.place(point.value() + error));
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(series);
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setDrawYError(markers && points.stream().anyMatch(point -> point.standardError() > 0));
        renderer.setDefaultShapesVisible(markers);
        renderer.setDefaultLinesVisible(!markers);
        int index = plot.getDatasetCount();
        plot.setDataset(index, data);
        plot.setRenderer(index, renderer);
        return renderer;
    }

    private static Color lineColour(Trace trace) {
        return trace.form() == Form.REFERENCE ? REFERENCE_LINE : trace.style().colour();
    }

    private static Stroke stroke(Form form) {
        return switch (form) {
            case MEASURED, BAND -> new BasicStroke(0.6f);
            case LINE -> new BasicStroke(0.9f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            case REFERENCE -> new BasicStroke(2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            case DASHED ->
                new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);
        };
    }

    static String shorten(String text) {
        return Names.printable(text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL) + "…" : text);
    }
}
