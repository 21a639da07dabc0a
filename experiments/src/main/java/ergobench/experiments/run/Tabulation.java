package ergobench.experiments.run;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Divergence;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.Bins;
import ergobench.core.statistics.ErrorCurve;
import ergobench.core.statistics.MedianError;
import ergobench.core.statistics.Moments;
import ergobench.core.statistics.Series;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Rows;
import ergobench.experiments.results.Rows.Average;
import ergobench.experiments.results.Rows.Bin;
import ergobench.experiments.results.Rows.Lag;
import ergobench.experiments.results.Rows.Run;
import ergobench.experiments.results.Rows.Tau;
import ergobench.experiments.results.Rows.Window;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns merged blocks into the rows of the result files. */
public final class Tabulation {
    /** From one row of accuracy.csv to the next, the calls grow by at most 1/34, which is under 3%. Below 34 calls a single call is more than that, so the rows start there. */
    private static final long FEWEST_CALLS = 34;

    private final Measurements rows = Measurements.empty();

    private Tabulation() {}

    public static Measurements of(List<Job> jobs, Map<Job, BlockResult> results) {
        Tabulation tabulation = new Tabulation();
        jobs.forEach(job -> tabulation.add(job.method(), job.phase(), requireNonNull(results.get(job))));
        return tabulation.rows;
    }

    private void add(Method method, Phase phase, BlockResult result) {
        Divergence divergence = result.divergence();
        rows.runs()
                .add(new Run(
                        method.name(),
                        phase,
                        divergence == null ? 0 : divergence.replicas(),
                        Optional.ofNullable(divergence)
                                .map(found -> Numbers.round((double) found.step() * method.dt(), 14)),
                        result.cost()));
        result.statistics()
                .forEach(each -> rows.statistics()
                        .add(new Rows.OfSampler(
                                method.name(), phase, each.name(), each.means().estimate(), each.total())));
        if (phase == Phase.ACCURACY) {
            addErrors(method, result.errors());
            return;
        }
        List<ObservableSpec> observables = method.observables(phase);
        for (int i = 0; i < observables.size(); i++) {
            String name = observables.get(i).name();
            if (divergence == null && phase == Phase.RELAXATION) {
                addWindows(method, name, result.windows().get(i));
            } else if (divergence == null) {
                addSeries(method, name, result.series().get(i));
            } else if (phase == Phase.EQUILIBRIUM) {
                rows.averages().add(new Average(method.name(), name, Estimate.UNKNOWN));
                rows.taus()
                        .add(new Tau(
                                method.name(), name, new TauInt(TauInt.Status.DIVERGED, Estimate.UNKNOWN, Double.NaN)));
            }
        }
        for (int bin = 0; bin < result.histogram().size(); bin++) {
            Bins bins = requireNonNull(requireNonNull(method.equilibrium()).histogram());
            rows.bins()
                    .add(new Bin(
                            method.name(),
                            "x",
                            bins.edge(bin),
                            bins.edge(bin + 1),
                            result.histogram().get(bin).estimate()));
        }
    }

    private void addErrors(Method method, List<ErrorCurve> chains) {
        MedianError largest = new MedianError(chains, ErrorCurve::largest);
        MedianError mean = new MedianError(chains, ErrorCurve::mean);
        for (int k = 0; k < largest.size(); k++) {
            long next = k + 1 < largest.size() ? largest.calls(k + 1) : largest.calls(k) + 1;
            // Where one sample costs many calls, its errors are repeated until the next, so that the rows stay close.
            for (long calls = Math.max(FEWEST_CALLS, largest.calls(k));
                    calls < next;
                    calls += Math.max(1, calls / FEWEST_CALLS)) {
                rows.errors().add(new Rows.Errors(method.name(), calls, largest.median(k), mean.median(k)));
            }
        }
        double burnIn =
                (double) chains.stream().mapToLong(ErrorCurve::burnInCalls).sum() / chains.size();
        rows.lowErrors().add(new Rows.LowError(method.name(), Accuracy.LARGEST, largest.score(), burnIn));
        rows.lowErrors().add(new Rows.LowError(method.name(), Accuracy.MEAN, mean.score(), burnIn));
    }

    private void addWindows(Method method, String observable, List<Moments> windows) {
        Relaxation relaxation = requireNonNull(method.relaxation());
        for (int i = 0; i < windows.size(); i++) {
            rows.windows()
                    .add(new Window(
                            method.name(),
                            observable,
                            relaxation.end(i),
                            windows.get(i).estimate(),
                            windows.get(i).variance()));
        }
    }

    private void addSeries(Method method, String observable, Series series) {
        Autocorrelation autocorrelation = series.correlations()
                .analyse(requireNonNull(method.equilibrium()).sampleEvery());
        rows.averages().add(new Average(method.name(), observable, series.average(autocorrelation)));
        rows.taus().add(new Tau(method.name(), observable, autocorrelation.tauInt()));
        autocorrelation
                .curve()
                .forEach(point -> rows.lags()
                        .add(new Lag(
                                method.name(),
                                observable,
                                Numbers.round(point.lag(), 14),
                                point.value(),
                                point.span())));
    }
}
