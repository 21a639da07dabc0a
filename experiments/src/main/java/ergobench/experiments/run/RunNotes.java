package ergobench.experiments.run;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Sampler;
import ergobench.core.formula.Formula;
import ergobench.core.model.Coordinates;
import ergobench.core.model.Model;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Cost;
import ergobench.core.simulation.Divergence;
import ergobench.core.simulation.Memory;
import ergobench.core.statistics.Series;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.results.Notes;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What a run showed that has no place in the result files. */
public final class RunNotes {
    private final Job job;
    private final Method method;
    private final BlockResult result;
    private final Model target;
    private final Sampler sampler;

    private RunNotes(Job job, BlockResult result, Catalog catalog) {
        this.job = job;
        this.result = result;
        method = job.method();
        target = catalog.model(method.target());
        sampler = catalog.samplerOf(method);
    }

    public static List<Notes.OnRun> of(List<Job> jobs, Map<Job, BlockResult> results, Catalog catalog) {
        return jobs.stream()
                .map(job -> new RunNotes(job, requireNonNull(results.get(job)), catalog).onRun())
                .toList();
    }

    private Notes.OnRun onRun() {
        SortedMap<String, Notes.OnObservable> observables = new TreeMap<>();
        for (int i = 0; i < result.series().size(); i++) {
            ObservableSpec spec = method.observables(job.phase()).get(i);
            observables.put(spec.name(), onObservable(spec, result.series().get(i)));
        }
        Optional<Divergence> divergence = Optional.ofNullable(result.divergence());
        return new Notes.OnRun(
                method.name(),
                job.phase(),
                result.whereabouts().unmoved(),
                divergence.filter(Divergence::ofAnObservable).isPresent(),
                slowCoordinate().orElse(null),
                observables,
                divergence
                        .map(Divergence::exit)
                        .map(exit -> target.coordinates().nameOf(exit.row()) + " = " + Numbers.brief(exit.value(), 3))
                        .orElse(null),
                onSampler());
    }

    private Notes.OnSampler onSampler() {
        Cost measured = result.measuredCost();
        return new Notes.OnSampler(
                sampler.isExact(),
                sampler.keepsTime(),
                Numbers.round(method.dt() * (double) sampler.stepsPerTransition(method.dt()), 14),
                measured.transitions() == 0 ? null : (double) measured.calls() / (double) measured.transitions());
    }

    private Notes.OnObservable onObservable(ObservableSpec spec, Series series) {
        Coordinates coordinates = target.coordinates();
        int madeOf = coordinates.dimension();
        boolean mayReadY = spec instanceof ObservableSpec.OfPlugIn && sampler.hasAuxiliary();
        if (spec instanceof ObservableSpec.OfFormula written) {
            Formula formula = new Formula(written.formula(), target.constants());
            madeOf = coordinates.isOverSites(formula)
                    ? madeOf
                    : formula.variables().size();
            mayReadY = coordinates.usesY(formula);
        }
        double variance = series.correlations().analyse(1).variance();
        return new Notes.OnObservable(
                series.earlyShifts().estimate(),
                series.hasAnOutlier(),
                Math.sqrt(madeOf * Math.max(0, variance)),
                mayReadY);
    }

    /** A relaxation is meant to remember its past, and the lattice's angles wander for ever. */
    private Optional<String> slowCoordinate() {
        if (job.phase() != Phase.EQUILIBRIUM || method.target().potential().is("xy")) {
            return Optional.empty();
        }
        List<Memory> memories = result.whereabouts().memories();
        return IntStream.range(0, memories.size())
                .filter(row -> memories.get(row).isLong())
                .mapToObj(target.coordinates()::nameOf)
                .findFirst();
    }
}
