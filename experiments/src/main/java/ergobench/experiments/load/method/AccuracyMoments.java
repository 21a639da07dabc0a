package ergobench.experiments.load.method;

import ergobench.core.model.Model;
import ergobench.core.simulation.Start;
import ergobench.exact.NoExactAnswer;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.load.DataFiles;
import ergobench.experiments.load.Limits;
import ergobench.experiments.load.table.DecimalMarks;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.DelimitedTable;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.truth.ExactMoments;
import ergobench.experiments.truth.SquareMoments;
import ergobench.experiments.yaml.Field;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.io.function.Uncheck;

/** Finds the true moments that the accuracy runs of a study are scored against. */
public final class AccuracyMoments {
    private static final List<String> COLUMNS = List.of("observable", "mean", "variance");
    private static final String ADVICE =
            ". Give them as moments: {file: NAME.csv}, with the columns observable, mean and variance";

    /** What is scored, as in {@link Accuracy}. */
    record Scoring(List<ObservableSpec> observables, List<Double> means, List<Double> variances) {
        static final Scoring AFTER_A_PROBLEM = new Scoring(List.of(), List.of(), List.of());
    }

    private final Path study;
    private final Catalog catalog;
    private final Map<Target, Scoring> solved = new HashMap<>();
    private final Map<Target, String> unknown = new HashMap<>();
    private final Map<String, Target> targetOfFile = new HashMap<>();

    public AccuracyMoments(Path study, Catalog catalog) {
        this.study = study;
        this.catalog = catalog;
    }

    /** {@code observable} reads the name in a row of a table as a run's list of observables would. */
    public Scoring find(Field accuracy, Target target, Start start, Function<Field, List<ObservableSpec>> observable) {
        Field given = accuracy.get("moments");
        if (given.isPresent() && !given.is("exact")) {
            Field file = given.get("file");
            if (file.isPresent()
                    && !targetOfFile.computeIfAbsent(file.text(), any -> target).equals(target)) {
                given.complain(
                        "one table of moments cannot hold for two targets or temperatures. Give each method its own");
            }
            return fromFile(given, observable);
        }
        if (!solved.containsKey(target) && !unknown.containsKey(target)) {
            solve(target, start);
        }
        if (unknown.containsKey(target)) {
            accuracy.complain("the moments of this target are not known (" + unknown.get(target) + ")" + ADVICE);
        }
        return solved.getOrDefault(target, Scoring.AFTER_A_PROBLEM);
    }

    private void solve(Target target, Start start) {
        int dimension = catalog.model(target).coordinates().dimension();
        boolean plugIn = catalog.isPlugIn(Model.class, target.potential());
        try {
            if (dimension > Limits.SCORED_QUANTITIES) {
                throw new NoExactAnswer(
                        "at most " + Numbers.count(Limits.SCORED_QUANTITIES) + " coordinates are scored");
            }
            SquareMoments moments = ExactMoments.of(target, start, catalog).squares();
            solved.put(target, new Scoring(List.of(), moments.means(), moments.variances()));
        } catch (NoExactAnswer e) {
            unknown.put(
                    target,
                    dimension > 2 && dimension <= Limits.SCORED_QUANTITIES
                            ? "quadrature takes two variables at most"
                            : String.valueOf(e.getMessage()));
        } catch (RuntimeException | AssertionError e) {
            if (!plugIn) {
                throw e;
            }
            unknown.put(target, "the plug-in failed on the solver's points: " + PlugIns.describe(e));
        }
    }

    private Scoring fromFile(Field given, Function<Field, List<ObservableSpec>> observable) {
        given.allowOnly(List.of("file"));
        Field file = given.get("file");
        if (!given.isMapping() || file.text().isEmpty()) {
            return Scoring.AFTER_A_PROBLEM;
        }
        try {
            String text = DataFiles.textBeside(study, file.text(), Limits.REFERENCE_BYTES);
            return Uncheck.get(() -> read(new DelimitedTable(file.text(), new StringReader(text)), file, observable));
        } catch (InputException | InvalidPathException e) {
            file.complain(String.valueOf(e.getMessage()));
            return Scoring.AFTER_A_PROBLEM;
        }
    }

    private static Scoring read(DelimitedTable table, Field file, Function<Field, List<ObservableSpec>> observable)
            throws IOException {
        List<Integer> columns = COLUMNS.stream()
                .map(table.header().stream().map(Names::canonical).toList()::indexOf)
                .toList();
        if (columns.contains(-1)) {
            throw new InputException(file.text() + " needs the columns " + String.join(", ", COLUMNS));
        }
        List<ObservableSpec> observables = new ArrayList<>();
        List<Double> means = new ArrayList<>();
        List<Double> variances = new ArrayList<>();
        DecimalMarks marks = new DecimalMarks(table);
        for (DelimitedTable.Row row = table.next(); row != null; row = table.next()) {
            marks.note(row);
            double mean = table.number(row, columns.get(1));
            double variance = table.number(row, columns.get(2));
            if (row.cells().size() <= columns.get(0)
                    || row.cells().stream().skip(table.header().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw table.mistake(row, "there must be one cell for each heading");
            }
            List<ObservableSpec> named =
                    observable.apply(file.withText(Csv.textOf(row.cells().get(columns.get(0)))));
            if (named.size() != 1 || observables.contains(named.get(0))) {
                throw table.mistake(row, "each row must name one observable, which no other row names");
            }
            if (variance <= 0) {
                throw table.mistake(row, "the variance must be above 0");
            }
            if (observables.size() == Limits.SCORED_QUANTITIES) {
                throw table.mistake(
                        row, "at most " + Numbers.count(Limits.SCORED_QUANTITIES) + " observables can be scored");
            }
            observables.add(named.get(0));
            means.add(mean);
            variances.add(variance);
        }
        marks.requirePlain();
        if (observables.isEmpty()) {
            throw new InputException(file.text() + " has no rows");
        }
        return new Scoring(List.copyOf(observables), List.copyOf(means), List.copyOf(variances));
    }
}
