package ergobench.experiments.claim;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * The lattice's relaxation time grows no faster than a power of its side. The time is read from the spread of the mean angle,
 * which is the observable x. The methods under {@code against} are only shown beside it.
 */
public record SizeExponent(
        @Parameter(value = "The time by which y has settled.", required = true, least = 0)
        double from,

        @Parameter(value = "The exponent to stay below. Diffusion has 2.", required = true)
        double below)
        implements ClaimRule {
    public SizeExponent() {
        this(0, 1);
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.RELAXATION, Count.SEVERAL, Count.SOME, Count.NONE);
    }

    @Override
    public String describe(Claim claim) {
        return "The relaxation time after t = " + Numbers.exact(from)
                + " grows as the side to a power. The claim holds if that power is surely below " + Numbers.exact(below)
                + ", and fails if it is surely above.";
    }

    @Override
    public List<String> rivals(Claim claim) {
        return List.of();
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        List<Method> all = claim.everyMethod().stream().map(study::method).toList();
        if (!all.stream()
                .allMatch(method -> method.target().potential().is("xy")
                        && method.observables(Phase.RELAXATION).contains(new ObservableSpec.BuiltIn("x")))) {
            return Optional.of("this rule needs the relaxation of x on the lattice xy");
        }
        return differOnlyInTheSide(claim.methods().stream().map(study::method).toList())
                ? FasterDecay.objectionToALateStart(from, claim, study)
                : Optional.of("the methods must differ in the side, and in nothing else");
    }

    private static boolean differOnlyInTheSide(List<Method> methods) {
        long settings = methods.stream()
                .map(method -> List.of(
                        method.sampler(),
                        method.target().temperature(),
                        method.dt(Phase.RELAXATION),
                        Optional.ofNullable(method.exchange())))
                .distinct()
                .count();
        return settings == 1 && methods.stream().map(Method::target).distinct().count() == methods.size();
    }
}
