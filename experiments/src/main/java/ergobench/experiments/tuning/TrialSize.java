package ergobench.experiments.tuning;

import ergobench.core.api.Sampler;
import ergobench.core.kernel.Kernels;
import ergobench.core.model.Model;
import ergobench.core.statistics.Autocorrelation;

/** How the calls of one trial are spent: on how many chains, after what burn-in, and how often they are scored. */
record TrialSize(Landscape.Probe probe, Sampler sampler, Model model, Terms terms) {
    /** The chains start from draws of the target, so the burn-in has only to settle y and the method's own bias. */
    private static final double BURN_IN_SHARE = 0.1;

    /** As in Stan. */
    static final int BURN_IN_TO_ADAPT = 1000;

    /** A short trial has a shorter one, which would otherwise be nearly all of its work. */
    private static final int SHORTEST_BURN_IN_TO_ADAPT = 200;

    /** A full trial may end once it has this many effective samples. They measure a bias to 0.003, and τ_int to 2%. */
    private static final double ENOUGH_SAMPLES = 1e5;

    private static final double ENOUGH_WITH_NO_BIAS = 3e4;

    /** The effective samples that each chain should have, so that a faint, long tail of its autocorrelation shows. A winner's τ_int needs more. */
    private static final double SAMPLES_OF_A_CHAIN = 400;

    private static final double SAMPLES_OF_A_WATCHED_CHAIN = 2000;

    /** With fewer, its batches are too short for any figure. */
    private static final double FEWEST_SAMPLES_OF_A_CHAIN = 6;

    /** A chain is scored at least so many times for each effective sample, and far more often where that gives a winner's figure. */
    private static final double SAMPLES_FOR_AN_EFFECTIVE_ONE = 8;

    private static final double SAMPLES_FOR_A_WATCHED_ONE = 100;
    private static final double MOST_CALLS_PER_SAMPLE = 16;

    /** Even the smallest budget makes trials with these. */
    private static final double CALLS_OF_A_CHEAP_TRANSITION = 32;

    private static final int ELEMENTS_OF_A_BLOCK = 512;

    /** The effective samples that a trial must have, to tell one setting from another. */
    static double fewestSamples(Model model) {
        return FEWEST_SAMPLES_OF_A_CHAIN * fewestChains(model);
    }

    private static int fewestChains(Model model) {
        return model.coordinates().dimension() <= 2 ? 32 : Kernels.LANE_MULTIPLE;
    }

    /** Over all its chains, after the burn-in. */
    double calls() {
        return probe.length() * (double) terms.callsPerTrial(model);
    }

    /** Few long chains measure a long τ_int, but a wide block costs less for each call. An error from their scatter needs sixteen. */
    int chains() {
        int fewest = Math.max(
                sampler.adaptsItsStep() ? Kernels.LANE_MULTIPLE : fewestChains(model),
                probe.watched().isEmpty() ? 0 : Autocorrelation.CHAINS_FOR_SCATTER);
        if (probe.expected().isEmpty() || sampler.adaptsItsStep()) {
            return fewest;
        }
        double samples = likelyCalls() / probe.expected().getAsDouble();
        double affordable = samples / (probe.watched().isEmpty() ? SAMPLES_OF_A_CHAIN : SAMPLES_OF_A_WATCHED_CHAIN);
        double inOneBlock = (double) ELEMENTS_OF_A_BLOCK / model.coordinates().dimension();
        return Math.max(fewest, Integer.highestOneBit((int) Math.min(affordable, inOneBlock)));
    }

    /** With dearer transitions it could not have its fewest samples. What those of an adaptive sampler will cost cannot be known before its burn-in. */
    double mostCallsPerTransition() {
        return sampler.adaptsItsStep()
                ? Double.POSITIVE_INFINITY
                : Math.max(CALLS_OF_A_CHEAP_TRANSITION, calls() / fewestSamples(model));
    }

    /** In transitions. */
    long burnIn(double callsPerTransition) {
        return sampler.adaptsItsStep()
                ? Math.max(SHORTEST_BURN_IN_TO_ADAPT, Math.round(Math.min(1, probe.length()) * BURN_IN_TO_ADAPT))
                : Math.round(BURN_IN_SHARE * likelyCalls() / (chains() * callsPerTransition));
    }

    /** Scoring costs more than a step, and the successive samples of a slow chain say the same. */
    int transitionsPerSample(double callsPerTransition) {
        double calls = probe.expected().orElse(0)
                / (probe.watched().isEmpty() ? SAMPLES_FOR_AN_EFFECTIVE_ONE : SAMPLES_FOR_A_WATCHED_ONE);
        return (int) Math.max(1, Math.min(MOST_CALLS_PER_SAMPLE, calls) / callsPerTransition);
    }

    /** The effective samples at which it ends early. */
    double enoughSamples() {
        return probe.mayEndEarly()
                ? probe.length() * terms.effort() * (sampler.isExact() ? ENOUGH_WITH_NO_BIAS : ENOUGH_SAMPLES)
                : Double.POSITIVE_INFINITY;
    }

    /** Fewer than it may make, if it is expected to end early. */
    private double likelyCalls() {
        return Math.min(calls(), enoughSamples() * probe.expected().orElse(Double.POSITIVE_INFINITY));
    }
}
