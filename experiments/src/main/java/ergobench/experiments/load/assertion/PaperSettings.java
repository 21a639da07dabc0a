package ergobench.experiments.load.assertion;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The settings of one of the paper's two figures, for which the stored references hold. */
record PaperSettings(Target target, double gamma, double start) {
    static final PaperSettings WELL = new PaperSettings(new Target(PartSpec.of("double-well"), 1), 10, 1);
    static final PaperSettings LATTICE =
            new PaperSettings(new Target(PartSpec.of("xy").with("side", new Value.Whole(10)), 0.5), 5, Math.PI / 2);

    private static final List<String> DYNAMICS = List.of("gradient", "hmc", "ohzeki-ichiki", "hybrid");

    /**
     * The stored rows are found by the method's name. This gives the name that it should have, if it has that of another of the
     * paper's dynamics. A sampler or an H_y of the user's own is taken to be what its name says.
     */
    static Optional<String> rightNameIfMisnamed(Method method) {
        return Names.find(method.family(), DYNAMICS)
                .flatMap(name -> dynamicsOf(method).filter(dynamics -> !dynamics.equals(name)));
    }

    private static Optional<String> dynamicsOf(Method method) {
        PartSpec sampler = method.sampler();
        if (sampler.is("generalized") && sampler.parameters().get("auxiliary") instanceof PartSpec auxiliary) {
            return auxiliary.is("harmonic")
                    ? Optional.of("hybrid")
                    : auxiliary.equals(method.target().potential()) ? Optional.of("ohzeki-ichiki") : Optional.empty();
        }
        return DYNAMICS.contains(sampler.name()) ? Optional.of(sampler.name()) : Optional.empty();
    }

    boolean hasTheDynamicsOf(Method method) {
        PartSpec sampler = method.sampler();
        return method.isUnwrapped()
                && sampler.findNumber("mass").orElse(1) == 1
                && (sampler.is("gradient")
                        || isThePapersHmc(method)
                        || sampler.findNumber("gamma").equals(OptionalDouble.of(gamma)));
    }

    /** With so short a waiting time, the step changes no stored digit that a run could show. */
    private boolean isThePapersHmc(Method method) {
        return equals(WELL) && method.isPlainHmc() && method.sampler().number("waiting-time") == 0.01;
    }

    /** Whether the method's relaxation has the paper's start and windows. */
    boolean hasTheCurveOf(Method method) {
        Relaxation run = requireNonNull(method.relaxation());
        List<Double> x = method.start().x();
        return run.window() == 0.1
                && run.sampleEvery() == 0.01
                && x.stream().allMatch(each -> Math.abs(each - start) < 1e-4)
                && method.start().y().equals(method.sampler().is("ohzeki-ichiki") ? x : List.of(0.0));
    }
}
