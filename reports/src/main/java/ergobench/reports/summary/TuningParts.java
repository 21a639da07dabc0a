package ergobench.reports.summary;

import ergobench.experiments.results.Optimum;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Numbers;
import ergobench.reports.costs.Price;
import ergobench.reports.costs.PriceList;
import ergobench.reports.figure.HeatTable;
import ergobench.reports.page.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The table and the figure of a study's tuned methods. */
record TuningParts(Results results) {
    static final String FIGURE = "tuning";

    Part.Table table() {
        List<Part.Row> rows = new ArrayList<>();
        for (Tuning tuning : results.study().tunings()) {
            Rows.Tuned samples = row(tuning, Optimum.Goal.EFFECTIVE_SAMPLE);
            Rows.Tuned lowError = row(tuning, Optimum.Goal.LOW_ERROR);
            rows.add(Part.Row.of(
                    tuning.target(),
                    tuning.nameWithoutTheTarget(),
                    calls(samples),
                    setting(samples),
                    calls(lowError),
                    setting(lowError)));
        }
        String at = results.study().tunings().stream().anyMatch(Tuning::inStandardUnits)
                ? "Setting, in scaled units"
                : "At";
        return Part.Table.of("Target|Method|Calls for an effective sample|" + at + "|Calls to low error|" + at, rows);
    }

    Optional<HeatTable> picture() {
        return PriceList.picture(
                FIGURE, Stream.of(Optimum.Goal.values()).map(this::prices).toList());
    }

    private PriceList prices(Optimum.Goal goal) {
        List<Tuning> tunings = results.study().tunings();
        Map<String, Map<String, Price>> byMethod = new LinkedHashMap<>();
        for (Tuning tuning : tunings) {
            Rows.Tuned row = row(tuning, goal);
            byMethod.computeIfAbsent(tuning.nameWithoutTheTarget(), any -> new HashMap<>())
                    .put(tuning.target(), new Price(row.best(), row.atLeast()));
        }
        return new PriceList(
                goal,
                tunings.stream().map(Tuning::target).distinct().toList(),
                byMethod.entrySet().stream()
                        .map(method ->
                                new PriceList.Contender(method.getKey(), Optional.empty(), false, method.getValue()))
                        .toList());
    }

    private Rows.Tuned row(Tuning tuning, Optimum.Goal goal) {
        return results.measurements().tuned(tuning.first().name(), goal);
    }

    private static String calls(Rows.Tuned row) {
        return row.best()
                .map(best -> Numbers.withError(best.calls()))
                .or(() -> row.atLeast().map(calls -> "at least " + Numbers.brief(calls, 2) + "; try more effort"))
                .orElse(row.targetIsKnown() ? "none found; try more effort" : "the target's true values are unknown");
    }

    private static String setting(Rows.Tuned row) {
        return row.best()
                .map(best -> best.setting().withoutItsUnits())
                .map(best -> ("dt=" + Numbers.exact(best.dt()) + " " + best.parametersInWords()).strip()
                        + (best.atTheEdge().isEmpty() ? "" : " (edge: " + String.join(", ", best.atTheEdge()) + ")"))
                .orElse("–");
    }
}
