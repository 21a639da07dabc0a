package ergobench.reports.summary;

import ergobench.experiments.study.Reference.OnCurve;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.figure.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What is drawn beneath one measured curve: at each point, the most precise of the references that it is checked
 * against. A reference with noise of its own is a band, since a line would blame that noise on the measurement.
 */
final class ReferenceTraces {
    /** An error below this share of the measurement's adds under 1% to the error of their difference. */
    private static final double NEGLIGIBLE_SHARE = 0.1;

    private record DrawnPoint(OnCurve point, Form form) {}

    private ReferenceTraces() {}

    /** One trace for each stretch that is all line or all band, from left to right. */
    static List<Trace> beneath(List<OnCurve> measured, List<List<OnCurve>> references) {
        SortedMap<Double, DrawnPoint> mostPrecise = new TreeMap<>();
        for (List<OnCurve> reference : references) {
            Form form = isNoisy(reference, measured) ? Form.BAND : Form.REFERENCE;
            for (OnCurve point : reference) {
                mostPrecise.merge(OnCurve.place(point.at()), new DrawnPoint(point, form), ReferenceTraces::morePrecise);
            }
        }
        return stretches(List.copyOf(mostPrecise.values()));
    }

    /** A solver's answer has an error too, so a reference counts as noisy only where its error matters. */
    private static boolean isNoisy(List<OnCurve> reference, List<OnCurve> measured) {
        return meanError(reference) > NEGLIGIBLE_SHARE * meanError(measured);
    }

    private static double meanError(List<OnCurve> points) {
        double[] errors = points.stream()
                .mapToDouble(OnCurve::standardError)
                .filter(Double::isFinite)
                .toArray();
        return Arrays.stream(errors).reduce(0, Double::sum) / Math.max(1, errors.length);
    }

    private static DrawnPoint morePrecise(DrawnPoint first, DrawnPoint second) {
        return second.point.standardError() < first.point.standardError() ? second : first;
    }

    private static List<Trace> stretches(List<DrawnPoint> chosen) {
        List<Trace> traces = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= chosen.size(); end++) {
            Form form = chosen.get(start).form;
            if (end == chosen.size() || chosen.get(end).form != form) {
                traces.add(new Trace(
                        form == Form.BAND ? "noisy reference ± its error" : "reference",
                        Style.BLACK_CROSS,
                        form,
                        chosen.subList(start, end).stream()
                                .map(DrawnPoint::point)
                                .toList()));
                start = end;
            }
        }
        return traces;
    }
}
