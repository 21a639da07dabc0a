package ergobench.reports.ranking;

import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.figure.Style;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Draws methods alike in every figure: each has a marker of its own, and the first candidate has the red circle. */
record Traces(List<SchemeAssessment> all) {
    /** The dynamics whose schemes integrate an equation. Their steps and errors mean the same only within one of them. */
    private static final List<String> EQUATIONS = List.of("gradient", "hybrid", "underdamped", "hmc");

    private static final int PLACE_OF_THE_RED_CIRCLE = 3;

    /** Methods that may share a panel. */
    record Group(String title, Predicate<Entry> holds) {}

    /** One for each equation, and one for the samplers that are whole in themselves. That of the first candidate comes first. */
    List<Group> groups() {
        return all.stream()
                .map(each -> groupOf(each.entry()))
                .distinct()
                .map(title -> new Group(title, entry -> groupOf(entry).equals(title)))
                .toList();
    }

    private static String groupOf(Entry entry) {
        return EQUATIONS.contains(entry.dynamics()) ? entry.dynamics() + " dynamics" : "other samplers";
    }

    List<Trace> of(Group group, Function<Entry, List<OnCurve>> points) {
        return of(each -> group.holds.test(each.entry()) ? points.apply(each.entry()) : List.of());
    }

    /** A method with no point to draw gets no trace. */
    List<Trace> of(Function<SchemeAssessment, List<OnCurve>> points) {
        return IntStream.range(0, all.size())
                .mapToObj(i -> new Trace(
                        label(all.get(i).entry()),
                        i == 0 ? Style.RED_CIRCLE : Style.number(i <= PLACE_OF_THE_RED_CIRCLE ? i - 1 : i),
                        Form.MEASURED,
                        points.apply(all.get(i)).stream()
                                .filter(point -> Double.isFinite(point.at() + point.value()))
                                .toList()))
                .filter(trace -> !trace.points().isEmpty())
                .toList();
    }

    private static String label(Entry entry) {
        return entry.name().startsWith(entry.dynamics()) ? entry.name() : entry.name() + " (" + entry.dynamics() + ")";
    }
}
