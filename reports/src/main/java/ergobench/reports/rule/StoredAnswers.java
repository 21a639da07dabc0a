package ergobench.reports.rule;

import ergobench.experiments.text.Csv;
import ergobench.experiments.text.TextFiles;
import java.util.List;
import java.util.stream.Stream;

/** The exact answers that claims need beyond the checks of their studies. {@code scripts/record.sh exact} records them. */
final class StoredAnswers {
    private StoredAnswers() {}

    /** ⟨x²⟩ in the double well at T = 1. */
    static double meanSquareInTheWell() {
        return rows("double-well")
                .filter(row -> row.size() > 4 && row.subList(1, 3).equals(List.of("average", "x-squared")))
                .map(row -> Double.valueOf(row.get(4)))
                .findFirst()
                .orElseThrow();
    }

    /** x without friction and noise, at the ends of the windows of the study "hamiltonian-limit". */
    static List<Double> hamiltonianPath() {
        return rows("hamiltonian-path").map(row -> Double.valueOf(row.get(1))).toList();
    }

    private static Stream<List<String>> rows(String table) {
        return Csv.rows(TextFiles.resource("references/" + table + ".csv").orElseThrow());
    }
}
