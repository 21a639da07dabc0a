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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All that a study measured. */
public record Measurements(
        List<Window> windows, List<Average> averages, List<Tau> taus, List<Lag> lags, List<Bin> bins, List<Run> runs) {
    /** With lists that can be added to. */
    public static Measurements empty() {
        return new Measurements(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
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
        return select(averages, method, observable)
                .map(Average::mean)
                .findFirst()
                .orElse(Estimate.UNKNOWN);
    }

    public Optional<TauInt> tauInt(String method, String observable) {
        return select(taus, method, observable).map(Tau::tauInt).findFirst();
    }

    /** Unknown unless its status is OK. */
    public Estimate tau(String method, String observable) {
        return tauInt(method, observable).map(TauInt::estimate).orElse(Estimate.UNKNOWN);
    }

    public Optional<Run> run(String method, Phase phase) {
        return runs.stream()
                .filter(run -> run.method().equals(method) && run.phase() == phase)
                .findFirst();
    }

    private static <R extends Rows.Observed> Stream<R> select(List<R> rows, String method, String observable) {
        return rows.stream()
                .filter(row -> row.method().equals(method) && row.observable().equals(observable));
    }
}
