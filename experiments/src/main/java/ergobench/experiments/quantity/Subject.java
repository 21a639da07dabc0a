package ergobench.experiments.quantity;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.Correlations;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import java.util.List;

/** One observable of one method, with the results that hold it. */
public record Subject(Method method, String observable, Results results) {

    public static Subject of(Check check, Results results) {
        return new Subject(results.study().method(check.method()), check.observable(), results);
    }

    public Measurements measurements() {
        return results.measurements();
    }

    public TauInt tauInt() {
        return measurements().tauInt(method.name(), observable);
    }

    public Estimate average() {
        return measurements().average(method.name(), observable);
    }

    /** The ensemble mean at the end of each window. */
    public List<Reference.OnCurve> relaxation() {
        return measurements().curve(method.name(), observable).stream()
                .map(row -> Reference.OnCurve.of(row.time(), row.mean()))
                .toList();
    }

    public List<Reference.OnCurve> autocorrelation() {
        return measurements().autocorrelation(method.name(), observable).stream()
                .map(row -> Reference.OnCurve.of(row.lag(), row.rho()))
                .toList();
    }

    /** The density at the middle of each bin. */
    public List<Reference.OnCurve> histogram() {
        return measurements().histogram(method.name()).stream()
                .map(row -> Reference.OnCurve.of((row.from() + row.to()) / 2, row.density()))
                .toList();
    }

    /**
     * The number of independent values behind the errors of τ_int and ρ. With few replicas those errors come from theory,
     * and count as if from the fewest replicas that give a scatter.
     */
    public int jackknifeGroups() {
        return Math.max(Autocorrelation.CHAINS_FOR_SCATTER, Math.min(Correlations.GROUPS, method.replicas()));
    }
}
