package ergobench.experiments.results;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.simulation.Cost;
import ergobench.core.statistics.MedianError;
import ergobench.experiments.results.Rows.Average;
import ergobench.experiments.results.Rows.Bin;
import ergobench.experiments.results.Rows.Lag;
import ergobench.experiments.results.Rows.Run;
import ergobench.experiments.results.Rows.Tau;
import ergobench.experiments.results.Rows.Window;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** One CSV file: its name, its columns, and the way between a row and its cells. An unknown number is an empty cell. */
record Table<R>(
        String file,
        String header,
        Function<Measurements, List<R>> rows,
        Function<R, List<String>> toCells,
        Function<Table.RowCells, R> fromCells) {
    /** The files of every study. */
    static final List<Table<?>> ALWAYS = List.of(
            new Table<>(
                    "relaxation.csv",
                    "method,observable,time,mean,standard_error,variance",
                    Measurements::windows,
                    row -> Csv.cells(row.method(), row.observable(), row.time(), row.mean(), row.variance()),
                    cells -> new Window(
                            cells.text(0), cells.text(1), cells.number(2), cells.estimate(3), cells.number(5))),
            new Table<>(
                    "averages.csv",
                    "method,observable,mean,standard_error",
                    Measurements::averages,
                    row -> Csv.cells(row.method(), row.observable(), row.mean()),
                    cells -> new Average(cells.text(0), cells.text(1), cells.estimate(2))),
            new Table<>(
                    "tau-int.csv",
                    "method,observable,tau_int,standard_error,status,duration_needed",
                    Measurements::taus,
                    row -> Csv.cells(
                            row.method(),
                            row.observable(),
                            row.tauInt().estimate(),
                            row.tauInt().status(),
                            row.tauInt().durationNeeded()),
                    cells -> new Tau(
                            cells.text(0),
                            cells.text(1),
                            new TauInt(cells.constant(4, TauInt.Status.values()), cells.estimate(2), cells.number(5)))),
            new Table<>(
                    "autocorrelation.csv",
                    "method,observable,lag,rho,standard_error,span",
                    Measurements::lags,
                    row -> Csv.cells(row.method(), row.observable(), row.lag(), row.rho(), row.span()),
                    cells -> new Lag(cells.text(0), cells.text(1), cells.number(2), cells.estimate(3), cells.whole(5))),
            new Table<>(
                    "histogram.csv",
                    "method,observable,from,to,density,standard_error",
                    Measurements::bins,
                    row -> Csv.cells(row.method(), row.observable(), row.from(), row.to(), row.density()),
                    cells ->
                            new Bin(cells.text(0), cells.text(1), cells.number(2), cells.number(3), cells.estimate(4))),
            new Table<>(
                    "runs.csv",
                    "method,phase,status,diverged_replicas,diverged_at,gradient_calls,energy_calls,transitions,rejections",
                    Measurements::runs,
                    row -> Csv.cells(
                            row.method(),
                            row.phase(),
                            row.diverged() > 0 ? "diverged" : "ok",
                            row.diverged(),
                            row.divergedAt(),
                            row.cost().gradientCalls(),
                            row.cost().energyCalls(),
                            row.cost().transitions(),
                            row.cost().rejections()),
                    cells -> new Run(
                            cells.text(0),
                            cells.constant(1, Phase.values()),
                            (int) cells.whole(3),
                            cells.text(4).isEmpty() ? Optional.empty() : Optional.of(cells.number(4)),
                            new Cost(cells.whole(5), cells.whole(6), cells.whole(7), cells.whole(8)))));

    /** The files that a study has only if they have rows. */
    static final List<Table<?>> WHEN_NEEDED = List.of(
            new Table<>(
                    "accuracy.csv",
                    "method,gradient_calls,b2_max,b2_mean",
                    Measurements::errors,
                    row -> Csv.cells(row.method(), row.gradientCalls(), row.largest(), row.mean()),
                    cells -> new Rows.Errors(cells.text(0), cells.whole(1), cells.number(2), cells.number(3))),
            new Table<>(
                    "low-error.csv",
                    "method,observable,gradient_calls,standard_error,status,at_least,burn_in_gradient_calls",
                    Measurements::lowErrors,
                    row -> Csv.cells(
                            row.method(),
                            row.observable(),
                            row.score().calls().orElse(Estimate.UNKNOWN),
                            row.score().status(),
                            row.score().atLeast(),
                            row.burnInCalls()),
                    cells -> new Rows.LowError(
                            cells.text(0),
                            cells.text(1),
                            new MedianError.Score(
                                    cells.constant(4, MedianError.Status.values()),
                                    cells.text(4).equals("ok") ? Optional.of(cells.estimate(2)) : Optional.empty(),
                                    cells.number(5)),
                            cells.number(6))),
            new Table<>(
                    "sampler-statistics.csv",
                    "method,phase,statistic,mean,standard_error,total",
                    Measurements::statistics,
                    row -> Csv.cells(row.method(), row.phase(), row.statistic(), row.mean(), row.total()),
                    cells -> new Rows.OfSampler(
                            cells.text(0),
                            cells.constant(1, Phase.values()),
                            cells.text(2),
                            cells.estimate(3),
                            cells.number(5))),
            TuningTable.TABLE);

    /** Those that these measurements have. */
    static List<Table<?>> of(Measurements measurements) {
        return Stream.concat(
                        ALWAYS.stream(),
                        WHEN_NEEDED.stream()
                                .filter(table -> !table.rows.apply(measurements).isEmpty()))
                .toList();
    }

    String write(Measurements measurements) {
        return Csv.write(header, rows.apply(measurements).stream().map(toCells));
    }

    void read(String text, Measurements into) {
        Csv.rows(text).map(RowCells::new).map(fromCells).forEach(rows.apply(into)::add);
    }

    record RowCells(List<String> cells) {
        String text(int column) {
            return Csv.textOf(cells.get(column));
        }

        double number(int column) {
            return cells.get(column).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(column));
        }

        long whole(int column) {
            return Long.parseLong(cells.get(column));
        }

        Estimate estimate(int column) {
            return new Estimate(number(column), number(column + 1));
        }

        <E extends Enum<E>> E constant(int column, E[] constants) {
            return requireNonNull(Names.of(constants).get(cells.get(column)));
        }
    }
}
