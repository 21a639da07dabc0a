package ergobench.experiments.compare;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Sampler;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.Baseline;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.tuning.Knob;
import ergobench.experiments.tuning.SearchSpace;
import java.util.List;
import java.util.Optional;

/** A method in a comparison. One that a {@code baseline} describes is searched as that entry says. */
public record Entrant(SearchSpace space, boolean candidate, Optional<Baseline> baseline) {
    static Entrant of(Baseline baseline) {
        return new Entrant(
                SearchSpace.of(baseline.name(), baseline.sampler(), baseline.varied()), false, Optional.of(baseline));
    }

    /** A candidate that no baseline describes. Its step is searched, and these parameters. */
    static Entrant withoutABaseline(String sampler, List<Tuning.Varied> varied) {
        return new Entrant(SearchSpace.of(sampler, PartSpec.of(sampler), varied), true, Optional.empty());
    }

    /** A candidate in place of a baseline's scheme, and named alike: beside hmc-leapfrog stands hmc-yours. */
    static Entrant inPlaceOf(Baseline baseline, Value scheme) {
        String key = baseline.scheme().orElseThrow();
        String name = baseline.name()
                .replace(
                        Declaration.text(
                                requireNonNull(baseline.sampler().parameters().get(key))),
                        Declaration.text(scheme));
        return new Entrant(
                SearchSpace.of(name, baseline.sampler().with(key, scheme), baseline.varied()),
                true,
                Optional.of(baseline));
    }

    Entrant with(SearchSpace other) {
        return new Entrant(other, candidate, baseline);
    }

    public String name() {
        return space.name();
    }

    /** The parameter of its sampler that holds what is compared, unless that is the whole sampler. */
    Optional<String> schemeKey() {
        return baseline.flatMap(Baseline::scheme);
    }

    /** Whether it runs the dynamics of a baseline that has another for integrators which do not apply to it. */
    boolean hasAFallback() {
        return baseline.flatMap(Baseline::otherwise).isPresent();
    }

    Entrant underItsFallback() {
        String key = schemeKey().orElseThrow();
        PartSpec sampler = PartSpec.of(baseline.flatMap(Baseline::otherwise).orElseThrow())
                .with(key, requireNonNull(space.written().parameters().get(key)));
        return with(space.with(sampler).keeping(Knob::ofTheIntegrator));
    }

    /** What it is stored as running: the name of a built-in sampler, or "plug-in". */
    public String dynamics(Catalog catalog) {
        return isAWholePlugIn(catalog) ? "plug-in" : space.written().name();
    }

    public boolean isAWholePlugIn(Catalog catalog) {
        return catalog.isPlugIn(Sampler.class, space.written());
    }
}
