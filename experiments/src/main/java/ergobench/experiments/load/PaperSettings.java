package ergobench.experiments.load;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.OptionalDouble;

/** The settings of one of the paper's two figures, for which the stored references hold. */
record PaperSettings(Target target, double gamma, double start) {
    static final PaperSettings WELL = new PaperSettings(new Target(PartSpec.of("double-well"), 1), 10, 1);
    static final PaperSettings LATTICE =
            new PaperSettings(new Target(PartSpec.of("xy").with("side", new Value.Whole(10)), 0.5), 5, Math.PI / 2);

    private static final List<String> DYNAMICS = List.of("gradient", "hmc", "ohzeki-ichiki", "hybrid");

    boolean hasTheDynamicsOf(Method method) {
        PartSpec sampler = method.sampler();
        // The stored rows are found by the method's name, so that must not be the name of another dynamics.
        boolean misnamed = DYNAMICS.contains(sampler.name())
                && Names.find(method.family(), DYNAMICS)
                        .filter(name -> !sampler.is(name))
                        .isPresent();
        return !misnamed
                && method.exchange() == null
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
