package ergobench.reports.figure;

import ergobench.experiments.study.Reference;
import java.util.List;

/** Panels, two to a row, over one legend. {@code name} is the stem of its files. */
public record Figure(String name, String caption, List<Panel> panels) {
    /** One pair of axes. */
    public record Panel(String title, Axis x, Axis y, List<Trace> traces) {}

    /** On a logarithmic axis, points that are not above zero are left out. */
    public record Axis(String label, boolean logarithmic) {
        public static Axis linear(String label) {
            return new Axis(label, false);
        }

        public static Axis log(String label) {
            return new Axis(label, true);
        }
    }

    /** One series. Traces with the same label share an entry in the legend. */
    public record Trace(String label, Style style, Form form, List<Reference.Point> points) {}

    /** How a trace is drawn. */
    public enum Form {
        /** Markers with error bars, on a thin line. */
        MEASURED,
        /** A pale, wide line beneath the others. */
        REFERENCE,
        LINE,
        DASHED
    }
}
