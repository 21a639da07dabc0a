package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import ergobench.core.model.Coordinates;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Cost;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.Moments;
import ergobench.experiments.standings.Trial;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.truth.Truth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One equilibrium run of a comparison, with what it says about bias and efficiency. */
public record EquilibriumTrial(Trial trial, double roughEfficiency, Optional<BlockResult> result) {
    private static final double BURN_IN_SHARE = 0.1;

    /** Few long chains measure a long τ_int. In one or two variables more of them cost next to nothing. */
    private static final int CHAINS = 8;

    private static final int CHAINS_IN_FEW_VARIABLES = 32;

    /** Of about so many gradient calls in all. */
    public static EquilibriumTrial run(Pairing pairing, Pairing.Run run, double calls, String noise) {
        Optional<Trial.Outcome> flaw = pairing.pilot(run).flaw();
        if (flaw.isPresent()) {
            return without(run, flaw.get());
        }
        Coordinates coordinates = pairing.model.coordinates();
        int chains = coordinates.dimension() <= 2 ? CHAINS_IN_FEW_VARIABLES : CHAINS;
        Pairing.Times times = pairing.times(run, calls / chains, BURN_IN_SHARE);
        Equilibrium equilibrium = new Equilibrium(
                pairing.truth.observed(coordinates), times.burnIn(), times.duration(), times.sampleEvery());
        Optional<BlockResult> result = pairing.evaluate(run, noise, chains, Method.Runs.of(equilibrium));
        if (result.isEmpty() || result.get().divergence() != null) {
            return without(run, result.isEmpty() ? Trial.Outcome.FAILED : Trial.Outcome.DIVERGED);
        }
        return measured(pairing, run, result.get(), chains);
    }

    private static EquilibriumTrial without(Pairing.Run run, Trial.Outcome outcome) {
        return new EquilibriumTrial(Trial.without(run.dt(), outcome), 0, Optional.empty());
    }

    private static EquilibriumTrial measured(Pairing pairing, Pairing.Run run, BlockResult result, int chains) {
        List<Truth.Known> known = Stream.concat(Stream.of(pairing.truth.energy()), pairing.truth.slow().stream())
                .toList();
        List<Autocorrelation> rho = result.series().stream()
                .map(series -> series.correlations().analyse(1))
                .toList();
        List<Estimate> biases = IntStream.range(0, known.size())
                .mapToObj(i -> known.get(i).biasOf(result.series().get(i).average(rho.get(i))))
                .toList();
        // NaN sorts last, so one observable whose chains are too short leaves the efficiency unknown.
        Estimate tau = rho.stream()
                .map(each -> each.tauInt().estimate())
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
        Cost cost = result.measuredCost();
        double efficiency = (double) cost.transitions() / (2 * tau.value() * (double) cost.calls());
        Estimate bias = biases.get(0);
        for (Estimate ofSlow : biases.subList(1, biases.size())) {
            bias = efficiency > 0 && isClearlyTheLargerBias(ofSlow, bias, pairing.allowedBias()) ? ofSlow : bias;
        }
        Trial trial = new Trial(
                run.dt(),
                Trial.Outcome.MEASURED,
                bias,
                new Estimate(efficiency, efficiency * tau.standardError() / tau.value()));
        // A setting at which chains now and then get stuck has a large error, and may look good by luck.
        double cautious = efficiency / (1 + 2 * tau.standardError() / tau.value());
        double rough = efficiency > 0 ? cautious : fromTheScatter(result, known) * chains / (double) cost.calls();
        return new EquilibriumTrial(trial, rough, Optional.of(result));
    }

    /**
     * A sampler that favours one side of a symmetric target has the right ⟨U⟩, and only the mean of a slow observable shows
     * it. That mean is noisy, so its error counts as the bias only when it is far beyond both its noise and the limit.
     */
    private static boolean isClearlyTheLargerBias(Estimate ofSlow, Estimate other, double limit) {
        return Math.abs(ofSlow.value()) > Math.max(Math.abs(other.value()), limit + 6 * ofSlow.standardError());
    }

    /** The effective samples of one chain that is too short for τ_int, from how far the chains' averages miss the truth. It only guides the search. */
    private static double fromTheScatter(BlockResult result, List<Truth.Known> known) {
        double worst = 0;
        for (int i = 0; i < known.size(); i++) {
            Moments averages = result.series().get(i).timeAverages();
            double offset = averages.mean() - known.get(i).mean().value();
            worst = Math.max(
                    worst,
                    (averages.variance() + offset * offset)
                            / (known.get(i).deviation() * known.get(i).deviation()));
        }
        return 1 / worst;
    }

    /** A bias that is too noisy to tell is given the benefit of the doubt here, and is settled when the winner is run again. */
    public Rating rating(double limit) {
        if (trial.outcome() != Trial.Outcome.MEASURED) {
            return new Rating.Unusable();
        }
        double size = Math.abs(trial.bias().value());
        double error = trial.bias().standardError();
        return size <= limit + 2 * Math.max(0, error - limit / 2)
                ? new Rating.Scored(roughEfficiency)
                : new Rating.Biased(size / limit, trial.efficiency().value() > 0 && size > limit + 6 * error);
    }

    /** By more than so many standard errors. */
    boolean missesTheLimit(double limit, double errors) {
        return trial.outcome() != Trial.Outcome.MEASURED
                || Math.abs(trial.bias().value())
                        > limit + errors * trial.bias().standardError();
    }
}
