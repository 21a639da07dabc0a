package ergobench.experiments.claim;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Parameter;
import ergobench.core.simulation.Start;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Optional;

/** As γ grows, the hybrid dynamics nears the stored path without friction and noise. */
public record HamiltonianLimit(
        @Parameter(
                value = "The factor by which the distance must fall from one γ to the next.",
                required = true,
                least = 1)
        double fall)
        implements ClaimRule {
    /** The stored path has this many points, this far apart in the rescaled time γt. */
    private static final int POINTS = 50;

    private static final double SPACING = 0.1;

    public HamiltonianLimit() {
        this(1);
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.RELAXATION, Count.SEVERAL, Count.NONE, Count.NONE);
    }

    @Override
    public String describe(Claim claim) {
        return "It holds if the distance from the Hamiltonian path surely falls by a factor of more than "
                + Numbers.exact(fall) + " from each γ to the next, and fails if it once surely falls by less.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        List<Method> methods = claim.methods().stream().map(study::method).toList();
        if (!methods.stream().allMatch(HamiltonianLimit::followsTheStoredPath)) {
            return Optional.of(
                    "the stored path is that of hybrid with mass 1 in double-well from x = 2, y = 0, with one sample of x in each of 50 windows of 0.1/γ");
        }
        long couplings = methods.stream()
                .map(method -> method.sampler().number("gamma"))
                .distinct()
                .count();
        return couplings == methods.size()
                ? Optional.empty()
                : Optional.of("no two of the methods may have the same γ");
    }

    private static boolean followsTheStoredPath(Method method) {
        Relaxation run = requireNonNull(method.relaxation());
        return method.sampler().is("hybrid")
                && method.sampler().number("mass") == 1
                && method.target().potential().equals(PartSpec.of("double-well"))
                && method.start().equals(Start.at(2, 0))
                && run.observables().contains(new ObservableSpec.BuiltIn("x"))
                && run.windows() == POINTS
                && run.samplesPerWindow() == 1
                && Numbers.round(method.sampler().number("gamma") * run.window(), 9) == SPACING;
    }
}
