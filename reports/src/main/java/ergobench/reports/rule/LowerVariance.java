package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.core.statistics.Autocorrelation;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A run's average of an observable varies less than that of its counterpart, for the same time, transitions or calls. */
record LowerVariance(
        @Parameter(value = "The ratio of the variances that counts.", least = 1)
        double factor,

        @Parameter(Per.MEANING) Optional<Per> per)
        implements RuleOnTauInt {
    @Override
    public Needs needs() {
        return new Needs(Source.EQUILIBRIUM, Count.ONE, Count.ONE, Count.SOME, Count.SOME, Count.NONE);
    }

    @Override
    public String condition(Claim claim) {
        return "It holds if the variance of a run's average is surely lower by a factor of more than "
                + Numbers.exact(factor)
                + ", and fails if the factor is surely less."
                + (claim.observables().size() > 1 ? " If the observables disagree, it cannot be told." : "");
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        if (claim.observables().size() != claim.againstObservables().size()) {
            return Optional.of("\"against-observable\" must name one for each under \"observable\"");
        }
        int fewest = Autocorrelation.CHAINS_FOR_SCATTER;
        if (claim.everyMethod().stream().anyMatch(name -> study.method(name).replicas() < fewest)) {
            return Optional.of("a variance over replicas needs at least " + fewest + " of them");
        }
        long durations = ClaimRule.kinds(claim.everyMethod(), study, method -> method.duration(Phase.EQUILIBRIUM));
        return ClaimRule.unless(unit() != Per.TIME || durations == 1, "the two runs must have the same duration");
    }

    @Override
    public Judgement judgeInOneUnit(Hearing at) {
        Claim claim = at.claim();
        List<Estimate> gains = new ArrayList<>();
        List<String> evidence = new ArrayList<>();
        for (int i = 0; i < claim.observables().size(); i++) {
            String own = claim.observables().get(i);
            String other = claim.againstObservables().get(i);
            Estimate gain = Contest.ratio(
                    varianceOfAnAverage(at, claim.against().get(0), other),
                    varianceOfAnAverage(at, claim.methods().get(0), own));
            gains.add(gain);
            evidence.add("The average of " + other + " under " + claim.against().get(0) + " has " + Hearing.show(gain)
                    + " times the variance of " + own + " under "
                    + claim.methods().get(0) + ".");
        }
        return new Judgement(
                Decision.ofReadings(gains.stream().map(gain -> at.above(gain, factor))), String.join(" ", evidence));
    }

    /** Of one replica's average over a run that is one unit long. That average is close to Gaussian, since the run is long enough for its τ_int. */
    private static Estimate varianceOfAnAverage(Hearing at, String method, String observable) {
        int replicas = at.method(method).replicas();
        double error = at.measured().average(method, observable).standardError();
        double duration = at.method(method).duration(Phase.EQUILIBRIUM);
        return at.inTheUnit(
                method,
                Hearing.times(error * error * replicas * duration, new Estimate(1, Math.sqrt(2.0 / (replicas - 1)))));
    }
}
