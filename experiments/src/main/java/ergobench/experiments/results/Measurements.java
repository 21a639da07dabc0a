package ergobench.experiments.results;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.experiments.results.Rows.Average;
import ergobench.experiments.results.Rows.Bin;
import ergobench.experiments.results.Rows.Lag;
import ergobench.experiments.results.Rows.Run;
import ergobench.experiments.results.Rows.Tau;
import ergobench.experiments.results.Rows.Window;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** All that a study measured. Asking for a method that it does not have throws, so that a slip cannot pass for "unknown". */
public record Measurements(
        List<Window> windows,
        List<Average> averages,
        List<Tau> taus,
        List<Lag> lags,
        List<Bin> bins,
        List<Run> runs,
        List<Rows.Errors> errors,
        List<Rows.LowError> lowErrors,
        List<Rows.OfSampler> statistics,
        List<Rows.Tuned> tuned) {
    /** With lists that can be added to. */
    public static Measurements empty() {
        return new Measurements(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    public Rows.Tuned tuned(String method, Optimum.Goal goal) {
        return tuned.stream()
                .filter(row -> row.method().equals(method) && row.goal() == goal)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(method + " was not tuned"));
    }

    public Rows.LowError lowError(String method, String observable) {
        return select(lowErrors, method, observable)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(method + " has no " + observable));
    }

    public List<Window> curve(String method, String observable) {
        return select(windows, method, observable).toList();
    }

    public List<Lag> autocorrelation(String method, String observable) {
        return select(lags, method, observable).toList();
    }

    public List<Bin> histogram(String method) {
        return select(bins, method, "x").toList();
    }

    public Estimate average(String method, String observable) {
        return inEquilibrium(averages, method, observable).mean();
    }

    public TauInt tauInt(String method, String observable) {
        return inEquilibrium(taus, method, observable).tauInt();
    }

    /** Unknown unless its status is OK. */
    public Estimate tau(String method, String observable) {
        return tauInt(method, observable).estimate();
    }

    public Run run(String method, Phase phase) {
        return runs.stream()
                .filter(run -> run.method().equals(method) && run.phase() == phase)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(method + " has no " + Names.of(phase) + " run"));
    }

    private <R extends Rows.Observed> R inEquilibrium(List<R> rows, String method, String observable) {
        return select(rows, method, observable)
                .findFirst()
                .orElseThrow(() ->
                        new NoSuchElementException(method + " did not observe " + observable + " in equilibrium"));
    }

    private <R extends Rows.Observed> Stream<R> select(List<R> rows, String method, String observable) {
        if (runs.stream().noneMatch(run -> run.method().equals(method))) {
            throw new NoSuchElementException("there is no method " + method);
        }
        return rows.stream()
                .filter(row -> row.method().equals(method) && row.observable().equals(observable));
    }
}
