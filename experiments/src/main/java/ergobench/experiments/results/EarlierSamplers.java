package ergobench.experiments.results;

import ergobench.core.markov.Underdamped;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import java.util.List;
import java.util.Set;

/** What the samplers would have said of themselves, for results that were stored before they were asked. These lists never grow. */
final class EarlierSamplers {
    /** No plug-in could take one of these names. */
    private static final List<String> KEPT_TIME =
            List.of("gradient", "ohzeki-ichiki", "hybrid", "generalized", "hmc", "underdamped", "mala");

    private EarlierSamplers() {}

    static Notes.OnSampler of(Method method, Phase phase, Set<String> plugIns) {
        PartSpec sampler = method.sampler();
        boolean exact = sampler.is("mala")
                || (sampler.is("nuts") && !plugIns.contains("nuts"))
                || (sampler.is("hmc")
                        && !new Value.Flag(false).equals(sampler.parameters().get("metropolis")));
        return new Notes.OnSampler(
                exact,
                KEPT_TIME.contains(sampler.name()) || Underdamped.isSplitting(sampler.name()),
                sampler.findNumber("waiting-time").orElse(method.dt(phase)),
                null);
    }
}
