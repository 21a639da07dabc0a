package ergobench.experiments.compare;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.comparison.Standing;
import ergobench.experiments.results.Rows;
import ergobench.experiments.run.BlockStore;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Job;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Shard;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Tuning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tunes the methods under a study's key {@code tuning}, with the searches and the costs of a comparison. */
public record StudyTuner(Study study, Catalog catalog) {
    /** A rough guess at the time of one method's two searches on one core, at an effort of 1. */
    private static final double SECONDS_FOR_A_METHOD = 8;

    public double seconds(Shard shard) {
        return share(shard).stream()
                .mapToDouble(tuning -> SECONDS_FOR_A_METHOD * tuning.effort())
                .reduce(0, Double::sum);
    }

    /** Refuses, before any work, a target that cannot start or a sampler that does not fit it. */
    public void rehearse() {
        for (Tuning tuning : study.tunings()) {
            ComparedTarget target = targetOf(tuning);
            target.rehearse(catalog);
            Method first = tuning.first();
            Equilibrium oneStep =
                    new Equilibrium(List.of(new ObservableSpec.BuiltIn("energy")), 0, first.dt(), first.dt(), null, 0);
            Method trial = target.method(first.name(), first.sampler(), first.dt(), 1, oneStep, null);
            Job.of(first.exchange() == null ? trial : trial.with(first.exchange()), Phase.EQUILIBRIUM, 0, catalog)
                    .rehearse(catalog);
        }
    }

    /** The rows of this share of the methods. Finished searches are kept in the study's folder. {@code progress} is told of seconds. */
    public List<Rows.Tuned> run(Path folder, boolean reuse, Evaluator evaluator, Shard shard, Progress progress) {
        List<Tuning> tunings = share(shard);
        if (tunings.isEmpty()) {
            return List.of();
        }
        FinishedWork finished = new FinishedWork(folder, catalog, reuse);
        Map<Tuning, Standing> found = new ConcurrentHashMap<>();
        Map<ComparedTarget, Truth> truths = new HashMap<>();
        List<Piece> pieces = new ArrayList<>();
        for (Tuning tuning : tunings) {
            Rules rules = new Rules(study.seed(), Rules.DEFAULT.gamma(), false, tuning.bias());
            Definitions definitions = new Definitions(catalog, rules, List.of());
            Truth truth = truths.computeIfAbsent(
                    targetOf(tuning), target -> finished.truthOf(target, definitions, evaluator.parallelism()));
            String definition = definitions.ofTuning(tuning);
            Function<BlockStore, Standing> search =
                    store -> search(tuning, truth, new ComparisonSetup(catalog, evaluator, rules), store);
            if (truth.converged()) {
                pieces.add(new Piece(
                        definition,
                        1,
                        () -> found.put(
                                tuning,
                                finished.obtain(tuning.first().name(), definition, Standing.class, search)
                                        .result())));
            }
        }
        double seconds = seconds(shard);
        finished.runAll(
                pieces, evaluator.parallelism(), (part, computed) -> progress.advance(part * seconds, computed));
        return tunings.stream()
                .flatMap(tuning -> rows(tuning.first().name(), Optional.ofNullable(found.get(tuning))))
                .toList();
    }

    private List<Tuning> share(Shard shard) {
        return IntStream.range(0, study.tunings().size())
                .filter(shard::has)
                .mapToObj(study.tunings()::get)
                .toList();
    }

    private static ComparedTarget targetOf(Tuning tuning) {
        return new ComparedTarget(
                tuning.target(),
                tuning.first().target(),
                new Start(tuning.first().start().x(), List.of(0.0)));
    }

    private static Standing search(Tuning tuning, Truth truth, ComparisonSetup setup, BlockStore store) {
        ComparedScheme scheme = ComparedScheme.of(tuning);
        Pairing pairing = new Pairing(scheme, targetOf(tuning), truth, setup, store);
        return new TunedPairing(pairing, scheme.given(), tuning.effort())
                .measureFrom(StepSearch.nearestRung(tuning.first().dt()));
    }

    /** There is no standing where the target's true values could not be found. */
    private static Stream<Rows.Tuned> rows(String method, Optional<Standing> standing) {
        Optional<Rows.Tuned.Best> forSamples = standing.map(Standing::best)
                .map(best -> best(best.setting(), inverse(best.efficiency()), requireNonNull(best.costWithEnergies())));
        Optional<Rows.Tuned.Best> forLowError = standing.map(Standing::lowError)
                .flatMap(low -> Optional.ofNullable(low.calls())
                        .map(calls -> best(low.setting(), calls, low.costWithEnergies())));
        return Stream.of(
                new Rows.Tuned(method, Rows.Tuned.Goal.EFFECTIVE_SAMPLE, standing.isPresent(), forSamples),
                new Rows.Tuned(method, Rows.Tuned.Goal.LOW_ERROR, standing.isPresent(), forLowError));
    }

    private static Rows.Tuned.Best best(Standing.Setting setting, Estimate calls, double growthWithEnergies) {
        return new Rows.Tuned.Best(
                calls,
                growthWithEnergies,
                setting.dt(),
                setting.parameters().stream()
                        .map(each -> each.key() + "=" + each.value())
                        .toList(),
                setting.atTheEdge());
    }

    private static Estimate inverse(Estimate of) {
        return new Estimate(1 / of.value(), of.standardError() / (of.value() * of.value()));
    }
}
