package ergobench.core.simulation;

import ergobench.core.api.TauInt;
import ergobench.core.statistics.BatchMeans;
import ergobench.core.statistics.Correlator;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Discards a burn-in, and then surveys many quantities at once until its calls are spent. A few of them may be {@code watched}: their τ_int is measured
 * as an equilibrium run measures it. It ends early once it has {@code enoughSamples} independent ones of every quantity, or if it is stuck.
 *
 * @param calls over all its chains
 */
public record ScoringRun(
        long burnInSteps, long stepsPerSample, double calls, double enoughSamples, List<Integer> watched) {
    private static final int FEWEST_SAMPLES = 2 * BatchMeans.SHORTEST_BATCH;

    /** A run that rejects a larger share of its proposals is stuck. */
    private static final double MOST_REJECTED = 0.9;

    /** The cost is that after the burn-in. Each τ_int is in samples. */
    public record Surveyed(
            BatchMeans.Overview overview, List<TauInt> watched, Cost cost, List<SamplerStatistic> statistics) {
        /** Also if some quantity never changed. */
        public boolean isStuck() {
            return rejectsTooMany(cost)
                    || !overview.inefficiencies().stream().allMatch(each -> each > 0 && Double.isFinite(each));
        }
    }

    /** Empty if a chain diverges. Every lane must be a replica. */
    public Optional<Surveyed> measure(Observer observer, Scored scored, List<Double> trueVariances) {
        Simulation simulation = observer.simulation();
        int lanes = simulation.lanes();
        double[] values = new double[trueVariances.size() * lanes];
        BatchMeans batches = new BatchMeans(trueVariances, lanes);
        Correlator[][] correlators = new Correlator[watched.size()][lanes / Correlator.LANES];
        Arrays.stream(correlators).forEach(row -> Arrays.setAll(row, i -> new Correlator()));
        if (!observer.skip(burnInSteps)) {
            return Optional.empty();
        }
        simulation.endBurnIn();
        long nextLook = 4 * FEWEST_SAMPLES;
        for (long samples = 1; ; samples++) {
            if (!observer.skip(stepsPerSample)) {
                return Optional.empty();
            }
            scored.measure(simulation.state(), values);
            batches.add(values);
            for (int i = 0; i < correlators.length; i++) {
                for (int part = 0; part < correlators[i].length; part++) {
                    correlators[i][part].add(values, watched.get(i) * lanes + part * Correlator.LANES);
                }
            }
            if (samples % FEWEST_SAMPLES == 0
                    && (double) simulation.costAfterTheBurnIn().calls() >= calls) {
                break;
            }
            if (samples == nextLook) {
                nextLook += FEWEST_SAMPLES * (nextLook / (2 * FEWEST_SAMPLES));
                if (rejectsTooMany(simulation.costAfterTheBurnIn()) || hasEnough(batches.overview(), samples * lanes)) {
                    break;
                }
            }
        }
        if (!observer.endsSoundly()) {
            return Optional.empty();
        }
        List<TauInt> taus = Arrays.stream(correlators)
                .map(row -> EquilibriumRun.finish(row, 0, lanes).analyse(1).tauInt())
                .toList();
        return Optional.of(
                new Surveyed(batches.overview(), taus, simulation.costAfterTheBurnIn(), simulation.statistics()));
    }

    private boolean hasEnough(BatchMeans.Overview overview, long samples) {
        return overview.longEnough() && (double) samples / Collections.max(overview.inefficiencies()) >= enoughSamples;
    }

    private static boolean rejectsTooMany(Cost cost) {
        return (double) cost.rejections() > MOST_REJECTED * (double) cost.transitions();
    }
}
