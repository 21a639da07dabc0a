package ergobench.experiments.claim;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Parameter;
import ergobench.core.statistics.Autocorrelation;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Optional;

/** A run's average of an observable varies less than that of its counterpart, for the same time, transitions or calls. */
public record LowerVariance(
        @Parameter(value = "The ratio of the variances that counts.", required = true, least = 1)
        double factor,

        @Parameter(Per.MEANING) Optional<Per> per)
        implements RuleOnTauInt {
    public LowerVariance() {
        this(1, Optional.empty());
    }

    @Override
    public Needs needs() {
        return new Needs(Source.EQUILIBRIUM, Count.ONE, Count.ONE, Count.SOME, Count.SOME, Count.NONE);
    }

    @Override
    public String describe(Claim claim) {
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
        List<Method> both = claim.everyMethod().stream().map(study::method).toList();
        if (both.stream().anyMatch(method -> method.replicas() < Autocorrelation.CHAINS_FOR_SCATTER)) {
            return Optional.of(
                    "a variance over replicas needs at least " + Autocorrelation.CHAINS_FOR_SCATTER + " of them");
        }
        return unit() == Per.TIME
                        && both.stream()
                                        .map(method -> requireNonNull(method.equilibrium())
                                                .duration())
                                        .distinct()
                                        .count()
                                > 1
                ? Optional.of("the two runs must have the same duration")
                : Optional.empty();
    }
}
