package ergobench.experiments.results;

import ergobench.experiments.text.Csv;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The form of tuning.csv. */
final class TuningTable {
    static final Table<Rows.Tuned> TABLE = new Table<>(
            "tuning.csv",
            "method,goal,status,gradient_calls,standard_error,growth_with_energy_calls,dt,parameters,at_the_edge",
            Measurements::tuned,
            TuningTable::cells,
            TuningTable::row);

    private static final String OK = "ok";
    private static final String BOUND = "at-least";
    private static final String UNKNOWN_TARGET = "target-unknown";

    private TuningTable() {}

    private static List<String> cells(Rows.Tuned row) {
        if (row.atLeast().isPresent()) {
            return Csv.cells(row.method(), row.goal(), BOUND, row.atLeast().get(), "", "", "", "", "");
        }
        String status = row.best().isPresent() ? OK : row.targetIsKnown() ? "no-setting" : UNKNOWN_TARGET;
        List<String> figures = row.best()
                .map(best -> Csv.cells(
                        best.calls(),
                        best.growthWithEnergies().orElseThrow(),
                        best.setting().dt(),
                        best.setting().parametersInWords(),
                        String.join(" ", best.setting().atTheEdge())))
                .orElse(Collections.nCopies(6, ""));
        return Stream.concat(Csv.cells(row.method(), row.goal(), status).stream(), figures.stream())
                .toList();
    }

    private static Rows.Tuned row(Table.RowCells cells) {
        Optional<Optimum> best = cells.text(2).equals(OK)
                ? Optional.of(new Optimum(
                        new Optimum.Setting(cells.number(6), chosen(cells.text(7)), words(cells.text(8))),
                        cells.estimate(3),
                        Optional.of(cells.number(5))))
                : Optional.empty();
        return new Rows.Tuned(
                cells.text(0),
                cells.constant(1, Optimum.Goal.values()),
                !cells.text(2).equals(UNKNOWN_TARGET),
                best,
                cells.text(2).equals(BOUND) ? Optional.of(cells.number(3)) : Optional.empty());
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }

    private static List<Optimum.Chosen> chosen(String text) {
        return words(text).stream()
                .map(word -> word.split("=", 2))
                .map(sides -> new Optimum.Chosen(sides[0], sides[1]))
                .toList();
    }
}
