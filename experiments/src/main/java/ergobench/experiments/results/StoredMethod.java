package ergobench.experiments.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import ergobench.core.simulation.Scales;
import ergobench.core.simulation.Start;
import ergobench.core.statistics.Bins;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Exchange;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Target;
import ergobench.experiments.study.Wrappers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method in manifest.json. What it does not have is left out, so that a new kind of run changes no older definition. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record StoredMethod(
        String name,
        String family,
        List<StoredSwept> sweep,
        StoredTarget target,
        StoredPart sampler,
        @Nullable StoredCluster cluster,
        @Nullable StoredExchange exchange,
        @Nullable StoredScales scales,
        double dt,
        int replicas,
        StoredStart start,
        @Nullable StoredRelaxation relaxation,
        @Nullable StoredEquilibrium equilibrium,
        @Nullable StoredAccuracy accuracy,
        boolean mayDiverge) {

    record StoredSwept(String key, String value) {
        static List<StoredSwept> of(List<Method.Swept> sweep) {
            return sweep.stream()
                    .map(each -> new StoredSwept(each.key(), each.value()))
                    .toList();
        }

        static List<Method.Swept> open(List<StoredSwept> sweep) {
            return sweep.stream()
                    .map(each -> new Method.Swept(each.key, each.value))
                    .toList();
        }
    }

    record StoredTarget(StoredPart potential, double temperature) {}

    record StoredStart(List<Double> x, List<Double> y) {}

    /** A built-in observable has neither a formula nor a plug-in. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record StoredObservable(
            String name, @Nullable String formula, @Nullable StoredPart plugIn) {
        static StoredObservable of(ObservableSpec spec) {
            return new StoredObservable(
                    spec.name(),
                    spec instanceof ObservableSpec.OfFormula written ? written.formula() : null,
                    spec instanceof ObservableSpec.OfPlugIn plugged ? StoredPart.of(plugged.part()) : null);
        }

        ObservableSpec open() {
            if (plugIn != null) {
                return new ObservableSpec.OfPlugIn(name, plugIn.open());
            }
            return formula == null ? new ObservableSpec.BuiltIn(name) : new ObservableSpec.OfFormula(name, formula);
        }
    }

    record StoredRelaxation(List<StoredObservable> observables, double duration, double window, double sampleEvery) {
        static StoredRelaxation of(Relaxation run) {
            return new StoredRelaxation(stored(run.observables()), run.duration(), run.window(), run.sampleEvery());
        }

        Relaxation open() {
            return new Relaxation(opened(observables), duration, window, sampleEvery);
        }
    }

    record StoredBins(double from, double to, int count) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record StoredEquilibrium(
            List<StoredObservable> observables,
            double burnIn,
            double duration,
            double sampleEvery,
            @Nullable StoredBins histogram,
            int draws,
            @Nullable Double dt) {
        static StoredEquilibrium of(Equilibrium run) {
            Bins bins = run.histogram();
            return new StoredEquilibrium(
                    stored(run.observables()),
                    run.burnIn(),
                    run.duration(),
                    run.sampleEvery(),
                    bins == null ? null : new StoredBins(bins.from(), bins.to(), bins.count()),
                    run.draws(),
                    run.dt());
        }

        Equilibrium open() {
            Bins bins = histogram == null ? null : new Bins(histogram.from, histogram.to, histogram.count);
            return new Equilibrium(opened(observables), burnIn, duration, sampleEvery, bins, draws, dt);
        }
    }

    record StoredCluster(double every) {}

    record StoredExchange(List<Double> temperatures, double every) {}

    record StoredScales(List<Double> ofCoordinates, double ofEnergy) {}

    record StoredAccuracy(
            double burnIn,
            double duration,
            double sampleEvery,
            List<StoredObservable> observables,
            List<Double> means,
            List<Double> variances) {
        static StoredAccuracy of(Accuracy run) {
            return new StoredAccuracy(
                    run.burnIn(),
                    run.duration(),
                    run.sampleEvery(),
                    stored(run.observables()),
                    run.means(),
                    run.variances());
        }

        Accuracy open() {
            return new Accuracy(burnIn, duration, sampleEvery, opened(observables), means, variances);
        }
    }

    static StoredMethod of(Method method) {
        Wrappers.Cluster cluster = method.wrappers().cluster();
        Exchange exchange = method.exchange();
        Scales scales = method.scales();
        return new StoredMethod(
                method.name(),
                method.family(),
                StoredSwept.of(method.sweep()),
                new StoredTarget(
                        StoredPart.of(method.target().potential()),
                        method.target().temperature()),
                StoredPart.of(method.sampler()),
                cluster == null ? null : new StoredCluster(cluster.every()),
                exchange == null ? null : new StoredExchange(exchange.temperatures(), exchange.every()),
                scales == null ? null : new StoredScales(scales.ofCoordinates(), scales.ofEnergy()),
                method.dt(),
                method.replicas(),
                new StoredStart(method.start().x(), method.start().y()),
                method.relaxation() == null ? null : StoredRelaxation.of(method.relaxation()),
                method.equilibrium() == null ? null : StoredEquilibrium.of(method.equilibrium()),
                method.accuracy() == null ? null : StoredAccuracy.of(method.accuracy()),
                method.mayDiverge());
    }

    Method open() {
        return new Method(
                name,
                family,
                StoredSwept.open(sweep),
                new Target(target.potential.open(), target.temperature),
                sampler.open(),
                new Wrappers(
                        cluster == null ? null : new Wrappers.Cluster(cluster.every),
                        exchange == null ? null : new Exchange(exchange.temperatures, exchange.every),
                        scales == null ? null : new Scales(scales.ofCoordinates, scales.ofEnergy)),
                dt,
                replicas,
                new Start(start.x, start.y),
                new Method.Runs(
                        relaxation == null ? null : relaxation.open(),
                        equilibrium == null ? null : equilibrium.open(),
                        accuracy == null ? null : accuracy.open()),
                mayDiverge);
    }

    private static List<StoredObservable> stored(List<ObservableSpec> observables) {
        return observables.stream().map(StoredObservable::of).toList();
    }

    private static List<ObservableSpec> opened(List<StoredObservable> observables) {
        return observables.stream().map(StoredObservable::open).toList();
    }
}
