package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import ergobench.core.api.Sampler;
import ergobench.core.api.TauInt;
import ergobench.core.simulation.AccuracyRun;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Observer;
import ergobench.core.simulation.ScoringRun;
import ergobench.core.simulation.Simulation;
import ergobench.core.statistics.BatchMeans;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.BlockWork;
import ergobench.experiments.standings.Trial;
import ergobench.experiments.study.Method;
import ergobench.experiments.truth.Truth;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** The chains of one trial, which start from draws of the target. The burn-in is counted in transitions. */
record TrialChains(Method method, long seed, Truth truth, long burnIn) implements Serializable {
    /** A quantity that needs this many times fewer calls than the slowest cannot set the figure. */
    private static final double FAR_FASTER = 3;

    /** A sampled variance over the true one. An exact sampler cannot run away, and has only visited a tail. */
    private static final double THROWN_FAR = 10;

    private Observer observer(Block block, Catalog catalog, LongConsumer progress) {
        Conditions conditions =
                new Conditions(method.target().temperature(), method.dt(), method.start(), burnIn * stride(catalog));
        Simulation simulation = new Simulation(
                catalog.samplerOf(method),
                catalog.model(method.target()).potential(),
                conditions,
                block.replicas(),
                block.noise(seed, method.name()));
        return new Observer(simulation, List.of(), stride(catalog), progress);
    }

    private long stride(Catalog catalog) {
        return catalog.sampler(method.sampler()).stepsPerTransition(method.dt());
    }

    private StandardScores scores(boolean all, Block block, Catalog catalog) {
        return new StandardScores(truth, all, catalog.model(method.target()), catalog, block.replicas());
    }

    /** Scores every quantity, as a {@link ScoringRun} does, once in so many transitions. */
    record Scoring(
            TrialChains chains, int transitionsPerSample, double calls, double enoughSamples, List<Integer> watched)
            implements BlockWork<Attempt> {
        @Override
        public Method method() {
            return chains.method;
        }

        @Override
        public Class<Attempt> resultType() {
            return Attempt.class;
        }

        @Override
        public Attempt evaluate(Block block, Catalog catalog, LongConsumer progress) {
            StandardScores scores = chains.scores(true, block, catalog);
            long stride = chains.stride(catalog);
            Optional<ScoringRun.Surveyed> found = new ScoringRun(
                            chains.burnIn * stride, transitionsPerSample * stride, calls, enoughSamples, watched)
                    .measure(chains.observer(block, catalog, progress), scores, scores.variances());
            if (found.isEmpty() || found.get().isStuck()) {
                return new Attempt(method().dt(), found.isEmpty() ? Trial.Outcome.DIVERGED : Trial.Outcome.STUCK, null);
            }
            return new Attempt(
                    method().dt(),
                    Trial.Outcome.MEASURED,
                    sheet(found.get(), scores, catalog.sampler(method().sampler())));
        }

        private Scoresheet sheet(ScoringRun.Surveyed run, StandardScores scores, Sampler sampler) {
            BatchMeans.Overview overview = run.overview();
            int count = chains.truth.quantities().size();
            double perTransition =
                    (double) run.cost().calls() / (double) run.cost().transitions();
            double perSample = transitionsPerSample * perTransition;
            List<Estimate> biases = IntStream.range(0, scores.count())
                    .mapToObj(i -> scores.bias(i, overview.means().get(i)))
                    .toList();
            Map<Integer, Estimate> measured = new TreeMap<>();
            // A fast quantity may swing too much for a τ_int, and is then left out.
            double slowest = Collections.max(overview.inefficiencies().subList(0, count));
            List<Integer> slow = IntStream.range(0, watched.size())
                    .filter(i -> run.watched().get(i).status() == TauInt.Status.OK
                            || FAR_FASTER * overview.inefficiencies().get(watched.get(i)) > slowest)
                    .boxed()
                    .toList();
            if (slow.stream().allMatch(i -> run.watched().get(i).status() == TauInt.Status.OK)) {
                for (int i : slow) {
                    Estimate tau = run.watched().get(i).estimate();
                    measured.put(
                            watched.get(i),
                            new Estimate(2 * perSample * tau.value(), 2 * perSample * tau.standardError()));
                }
            }
            Optional<Double> adapted = run.statistics().stream()
                    .filter(statistic ->
                            sampler.adaptsItsStep() && statistic.name().equals("step"))
                    .map(statistic -> StepSearch.rounded(statistic.means().mean()))
                    .findFirst();
            return new Scoresheet(
                    List.copyOf(biases.subList(0, count)),
                    biases.size() > count ? biases.get(count) : null,
                    overview.inefficiencies().stream()
                            .limit(count)
                            .map(samples -> samples * perSample)
                            .toList(),
                    overview.relativeError(),
                    overview.longEnough(),
                    !sampler.isExact() && Collections.max(overview.variances().subList(0, count)) > THROWN_FAR,
                    measured,
                    new Scoresheet.Effort(perTransition, run.cost().growthWithEnergies(), adapted.orElse(null)));
        }
    }

    /** Follows the errors of the running means over so many transitions, as a study's accuracy run does. */
    record Following(TrialChains chains, long transitions) implements BlockWork<BlockResult> {
        @Override
        public Method method() {
            return chains.method;
        }

        @Override
        public Class<BlockResult> resultType() {
            return BlockResult.class;
        }

        @Override
        public BlockResult evaluate(Block block, Catalog catalog, LongConsumer progress) {
            StandardScores scores = chains.scores(false, block, catalog);
            long stride = chains.stride(catalog);
            return new AccuracyRun(
                            chains.burnIn * stride,
                            transitions,
                            stride,
                            Collections.nCopies(scores.count(), 0.0),
                            Collections.nCopies(scores.count(), 1.0))
                    .measure(chains.observer(block, catalog, progress), scores, block.firstReplica());
        }
    }
}
