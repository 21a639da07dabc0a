package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import ergobench.core.kernel.Kernels;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.ErrorCurve;
import ergobench.core.statistics.MedianError;
import ergobench.experiments.part.Value;
import ergobench.experiments.standings.Standing;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gradient calls to low error in the worst quantity. That charges a bias by itself, so no limit is set on it. A search goes by what its trials predict:
 * after n calls, the error of each running mean is about normal, with its bias as the mean and c/n as the variance, where c is the calls for an effective
 * sample. A winner's figure is then measured, and not predicted.
 */
record LowErrorAim(Pairing pairing) implements Aim {
    /** In standard deviations. */
    private static final double LOW = Math.sqrt(MedianError.LOW);

    /** With a bias of this share of that, the error would hardly ever get low. */
    private static final double HOPELESS = 0.9;

    /** A run lasts this many times the calls that are predicted. */
    private static final double LENGTH_OVER_SCORE = 2.5;

    /** They narrow a factor of a million to one of 1.004. */
    private static final int HALVINGS = 12;

    private static final int WANTED_CHAINS = 96;
    private static final int MOST_CHAINS = 2048;
    private static final int MOST_ROUNDS = 3;
    private static final double RETREAT = 1.15;

    @Override
    public Rating rate(Scoresheet scores) {
        return rate(scores, pairing.truth().heldToLowError());
    }

    /** By the first {@code count} quantities. */
    static Rating rate(Scoresheet scores, int count) {
        double[] biases = IntStream.range(0, count)
                .mapToDouble(i -> {
                    double own = beyondNoise(
                            scores.biases().get(i),
                            (1 + Scoresheet.chanceOfTheLargest(count)) * (1 + scores.roughError()));
                    Estimate ofTheSquares = scores.ofTheSquares();
                    return ofTheSquares != null && i >= count / 2
                            ? Math.max(own, beyondNoise(ofTheSquares, 1 + 4 * scores.roughError()))
                            : own;
                })
                .toArray();
        return new Rating(
                1 / callsToLowError(biases, scores.callsPerSample()),
                Arrays.stream(biases).max().orElseThrow() / (HOPELESS * LOW));
    }

    @Override
    public boolean limitsTheBiasOf(List<Value> setting) {
        return false;
    }

    private static double beyondNoise(Estimate bias, double errors) {
        double noise = errors * bias.standardError();
        return Math.sqrt(Math.max(0, bias.value() * bias.value() - noise * noise));
    }

    /** When half of the chains have every error low, if the errors are independent. Found by halving, in the logarithm. */
    static double callsToLowError(double[] biases, List<Double> callsPerSample) {
        double tooFew = Collections.max(callsPerSample.subList(0, biases.length));
        double enough = 1e6 * tooFew;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double calls = Math.sqrt(tooFew * enough);
            double chance = 1;
            for (int i = 0; i < biases.length; i++) {
                double precision = Math.sqrt(calls / callsPerSample.get(i));
                chance *= normalBelow((LOW - biases[i]) * precision) - normalBelow((-LOW - biases[i]) * precision);
            }
            tooFew = chance < 0.5 ? calls : tooFew;
            enough = chance < 0.5 ? enough : calls;
        }
        return enough;
    }

    /** A logistic curve in z and z³, which is right to 0.0002. */
    private static double normalBelow(double z) {
        return 1 / (1 + StrictMath.exp(-z * (1.5976 + 0.070566 * z * z)));
    }

    /** A longer run may diverge, or show a bias that keeps the error from getting low. A smaller step is then tried for longer, and the last run that ended stands. */
    @Override
    public Optional<Confirmed> confirm(Peak peak, String noise) {
        Landscape.Allowance allowance = pairing.allowance();
        double callsPerChain = LENGTH_OVER_SCORE / peak.gain();
        double most = Math.max(allowance.longRun(), Terms.LONGEST_RUN) * allowance.callsPerTrial();
        double calls =
                Math.max(Terms.CONFIRMATION * allowance.callsPerTrial(), Math.min(most, WANTED_CHAINS * callsPerChain));
        double step = peak.step();
        Optional<Confirmed> found = Optional.empty();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int chains = Kernels.lanesFor(
                    (int) Math.max(Autocorrelation.CHAINS_FOR_SCATTER, Math.min(MOST_CHAINS, calls / callsPerChain)));
            Optional<Confirmed> measured = measure(
                    Landscape.Probe.of(peak.setting(), step, 1, noise + " " + round)
                            .like(peak.scores()),
                    chains,
                    Math.min(callsPerChain, most / chains));
            found = measured.isPresent() ? measured : found;
            boolean hasAFigure = measured.filter(each -> each.doubt().isEmpty()).isPresent();
            boolean cannotBeLonger = measured.isPresent() && callsPerChain * chains > most;
            if (hasAFigure || cannotBeLonger) {
                break;
            }
            boolean wasOnlyTooShort = measured.isPresent() && pairing.isExact(peak.setting());
            step = wasOnlyTooShort || pairing.adaptsItsStep(peak.setting()) ? step : StepSearch.rounded(step / RETREAT);
            callsPerChain *= 2;
        }
        return found;
    }

    /** Empty if any chain diverges. */
    private Optional<Confirmed> measure(Landscape.Probe probe, int chains, double callsPerChain) {
        return pairing.run(probe)
                .measured()
                .flatMap(scores -> pairing.errors(probe, scores, chains, callsPerChain)
                        .map(errors -> new MedianError(errors, ErrorCurve::largest).score())
                        .filter(score -> score.atLeast() > 0)
                        .map(score -> new Confirmed(
                                probe.setting(),
                                probe.step(),
                                Standing.inverse(score.calls().orElse(new Estimate(score.atLeast(), 0))),
                                score.calls().isPresent()
                                                && pairing.allowance().canTellApart(1 / scores.callsOfTheSlowest())
                                        ? Optional.empty()
                                        : Optional.of(Standing.Doubt.TOO_SHORT),
                                false,
                                scores)));
    }
}
