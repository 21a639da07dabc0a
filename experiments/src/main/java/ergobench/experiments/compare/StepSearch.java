package ergobench.experiments.compare;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.kernel.Kernels;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Simulation;
import ergobench.experiments.compare.Comparison.Trial;
import ergobench.experiments.run.Job;
import ergobench.experiments.run.Pools;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Numbers;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds a scheme's best step on one target. Steps come from a ladder with eight rungs to a factor of two. It is walked
 * down four rungs at a time, with the same work on each, and then bisected around the best.
 */
final class StepSearch {
    static final int REPLICAS = 256;

    private static final int REPLICAS_ON_THE_LATTICE = 64;
    private static final double LARGEST_STEP = 4;
    private static final int STRIDE = 4;
    private static final int LOWEST_RUNG = 160;
    private static final int STRIDES_PAST_THE_BEST = 3;
    private static final int MOST_FULL_RUNS = 13;
    private static final int STEPS = 20_000;
    private static final int BURN_IN = 4_000;
    private static final int PILOT = 400;
    private static final int PILOT_SECONDS = 3;

    /** Half the gap between two rungs: how well the best step can be known. */
    private static final double HALF_A_RUNG = 0.044;

    private final SchemeRunner runner;
    private final SuiteTarget target;
    private final TreeMap<Integer, Trial> trials = new TreeMap<>();
    private double fullRuns;

    StepSearch(SchemeRunner runner, SuiteTarget target) {
        this.runner = runner;
        this.target = target;
    }

    Comparison.Search run() {
        for (int rung = 0;
                rung <= LOWEST_RUNG
                        && fullRuns < MOST_FULL_RUNS
                        && rung <= best().orElse(LOWEST_RUNG) + STRIDES_PAST_THE_BEST * STRIDE;
                rung += STRIDE) {
            attempt(rung);
        }
        for (int stride = STRIDE / 2; stride > 0 && best().isPresent(); stride /= 2) {
            int rung = best().orElseThrow();
            attempt(rung - stride);
            // Below a step that the bias limits there is nothing to gain.
            if (isAccurate(rung - stride)) {
                attempt(rung + stride);
            }
        }
        return new Comparison.Search(
                target.name(),
                Double.NaN,
                List.copyOf(trials.values()),
                best().map(this::withUncertainStep).orElse(null));
    }

    private Optional<Integer> best() {
        return trials.keySet().stream()
                .filter(this::qualifies)
                .max(Comparator.comparingDouble(rung -> trial(rung).efficiency().value()));
    }

    /** A bias can cross zero on its way down, so the next smaller steps must not contradict it. */
    private boolean qualifies(int rung) {
        Collection<Trial> nextSmaller =
                trials.subMap(rung, false, rung + 2 * STRIDE, true).values();
        return isAccurate(rung)
                && trial(rung).efficiency().value() > 0
                && nextSmaller.stream().noneMatch(this::isSurelyInaccurate);
    }

    private boolean isSurelyInaccurate(Trial trial) {
        return trial.diverged()
                || Math.abs(trial.bias().value())
                        > runner.rules().bias() + 3 * trial.bias().standardError();
    }

    private boolean isAccurate(int rung) {
        Estimate bias = trial(rung).bias();
        return Math.abs(bias.value()) <= runner.rules().bias()
                && bias.standardError() <= runner.rules().bias() / 2;
    }

    /** The efficiency is about proportional to the step, which the rungs and the noise in the bias both leave unsure. */
    private Trial withUncertainStep(int rung) {
        Trial best = trial(rung);
        double fromBias = trials.containsKey(rung - 1) && isAccurate(rung - 1)
                ? 0
                : best.bias().standardError() / (2 * runner.rules().bias());
        double value = best.efficiency().value();
        return new Trial(
                best.dt(),
                false,
                best.bias(),
                new Estimate(
                        value,
                        StrictMath.hypot(
                                best.efficiency().standardError(), value * StrictMath.hypot(HALF_A_RUNG, fromBias))));
    }

    private Trial trial(int rung) {
        return requireNonNull(trials.get(rung));
    }

    private void attempt(int rung) {
        Pools.stopIfAsked();
        trials.computeIfAbsent(rung, any -> measure(Numbers.round(LARGEST_STEP * StrictMath.pow(2, -rung / 8.0), 3)));
    }

    private Trial measure(double dt) {
        Trial diverged = new Trial(dt, true, Estimate.UNKNOWN, Estimate.UNKNOWN);
        Simulation pilot = runner.start(target, dt, Kernels.LANE_MULTIPLE);
        if (runner.attempt(PILOT_SECONDS, () -> {
                    pilot.advance(PILOT);
                    return pilot;
                })
                .isEmpty()) {
            return diverged;
        }
        boolean stuck =
                (double) pilot.cost().rejections() > 0.9 * (double) pilot.cost().transitions();
        if (stuck || SchemeRunner.hasDiverged(pilot)) {
            return new Trial(dt, !stuck, Estimate.UNKNOWN, Estimate.UNKNOWN);
        }
        long stride = runner.sampler(target, dt).stepsPerTransition(dt);
        long samples = Math.max(1, STEPS / stride);
        double spacing = (double) stride * dt;
        int replicas = target.isTheLattice() ? REPLICAS_ON_THE_LATTICE : REPLICAS;
        Method method = target.method(
                runner.compared().name() + " " + Numbers.exact(dt),
                runner.spec(target, dt),
                dt,
                replicas,
                new Equilibrium(target.observables(), BURN_IN * dt, (double) samples * spacing, spacing, null, 0));
        Job job = Job.of(method, Phase.EQUILIBRIUM, runner.rules().seed(), runner.catalog());
        BlockResult result = runner.attempt(
                        SchemeRunner.PATIENCE_SECONDS,
                        () -> job.blocks().stream()
                                .map(block -> job.evaluate(block, runner.catalog(), steps -> {}))
                                .reduce(BlockResult::plus)
                                .orElseThrow())
                .orElse(null);
        return result == null || result.divergence() != null ? diverged : score(dt, result);
    }

    /**
     * A sampler that favours one side of a symmetric target has the right ⟨U⟩, and only the mean of the slow observable
     * shows it. That mean is noisy, so its error counts as the bias only when it is far beyond both its noise and the limit.
     */
    private boolean isClearlyTheLargerBias(Estimate ofSlow, Estimate ofEnergy) {
        double beyondDoubt = runner.rules().bias() + 6 * ofSlow.standardError();
        return Math.abs(ofSlow.value()) > Math.max(Math.abs(ofEnergy.value()), beyondDoubt);
    }

    private Trial score(double dt, BlockResult result) {
        Estimate energy = result.series().get(0).timeAverages().estimate();
        // Angles cannot diverge, so on the lattice many steps that are far too large run to their end.
        fullRuns += Math.abs(energy.value() - target.energy()) > target.spread() ? 0.3 : 1;
        double callsPerSample =
                SchemeRunner.calls(result.cost()) / (double) result.cost().transitions();
        // NaN sorts last, so one chain that is too short leaves the efficiency unknown.
        Estimate tau = result.series().stream()
                .map(series -> series.correlations().analyse(1).tauInt().estimate())
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
        double efficiency = 1 / (2 * tau.value() * callsPerSample);
        Estimate ofEnergy = new Estimate(
                (energy.value() - target.energy()) / target.spread(), energy.standardError() / target.spread());
        Estimate slow = result.series().get(1).timeAverages().estimate();
        Estimate ofSlow = new Estimate(slow.value() - target.slowMean(), slow.standardError());
        Estimate bias = efficiency > 0 && isClearlyTheLargerBias(ofSlow, ofEnergy) ? ofSlow : ofEnergy;
        return new Trial(dt, false, bias, new Estimate(efficiency, efficiency * tau.standardError() / tau.value()));
    }
}
