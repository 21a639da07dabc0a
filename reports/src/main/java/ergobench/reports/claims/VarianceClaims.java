package ergobench.reports.claims;

import static ergobench.experiments.text.Numbers.withError;

import ergobench.core.api.Estimate;
import ergobench.reports.check.Assessment;

/** Section VI: what Ohzeki-Ichiki's y adds to an average. */
final class VarianceClaims {
    private static final String METHOD = "ohzeki-ichiki";

    /** Doubling the samples would gain a factor of 2. The claim holds if the gain is surely nearer to 2 than to 1. */
    private static final Estimate HALFWAY = new Estimate(1.5, 0);

    private VarianceClaims() {}

    static Judgement halves(Assessment study, String alone, String pooled) {
        Estimate gain = gain(study, METHOD, alone, pooled);
        return new Judgement(
                Judgement.below(HALFWAY, gain),
                "The variance of a run's average falls by a factor of " + withError(gain)
                        + " when y is pooled with x.");
    }

    static Judgement beatsHybrid(Assessment study) {
        Estimate first = gain(study, "hybrid", "x", "pooled-x");
        Estimate second = gain(study, "hybrid", "x-squared", "pooled-x-squared");
        return new Judgement(
                Judgement.gain(first, 1).and(Judgement.gain(second, 1)),
                "Over equal simulated time, the hybrid's variance is " + withError(first)
                        + " times as large for ⟨x⟩, and " + withError(second) + " times for ⟨x²⟩.");
    }

    private static Estimate gain(Assessment study, String method, String alone, String pooled) {
        return Judgement.ratio(variance(study, method, alone), variance(study, METHOD, pooled));
    }

    /** Of one replica's time average, which is close to Gaussian. */
    private static Estimate variance(Assessment study, String method, String observable) {
        int replicas = study.study().method(method).replicas();
        double error =
                study.results().measurements().average(method, observable).standardError();
        return Judgement.times(error * error * replicas, new Estimate(1, Math.sqrt(2.0 / (replicas - 1))));
    }
}
