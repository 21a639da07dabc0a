package ergobench.reports.figure;

import ergobench.experiments.study.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Panels, two to a row, over one legend. {@code name} is the stem of its files. */
public record Figure(String name, String caption, List<Panel> panels) {
    /** One pair of axes. */
    public record Panel(@Nullable String title, Axis x, Axis y, List<Trace> traces) {
        public Panel(Axis x, Axis y, List<Trace> traces) {
            this(null, x, y, traces);
        }
    }

    /**
     * On a logarithmic axis, points that are not above zero are left out.
     *
     * @param wholeNumbers whether only whole numbers get a tick
     */
    public record Axis(String label, boolean logarithmic, boolean wholeNumbers) {
        /** A logarithmic axis makes room for an error bar down to this share of its value. It can never reach zero. */
        public static final double LOWEST_SHARE = 0.1;

        public Axis(String label, boolean logarithmic) {
            this(label, logarithmic, false);
        }

        public static Axis linear(String label) {
            return new Axis(label, false);
        }

        public static Axis log(String label) {
            return new Axis(label, true);
        }
    }

    /** One series. Traces with the same label share an entry in the legend. */
    public record Trace(String label, Style style, Form form, List<Reference.OnCurve> points) {}

    /** How a trace is drawn. */
    public enum Form {
        /** Markers with error bars, on a thin line. */
        MEASURED,
        /** A grey line beneath the others. */
        REFERENCE,
        /** A pale band beneath the others, from one standard error below the points to one above. */
        BAND,
        LINE,
        DASHED
    }
}
