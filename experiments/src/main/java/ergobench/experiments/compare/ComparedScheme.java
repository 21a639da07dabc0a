package ergobench.experiments.compare;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Sampler;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Exchange;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A method in a comparison.
 *
 * @param part the name of its integrator, splitting or sampler in the catalog
 * @param given the parameters for which the user gave the values to try
 * @param written the method as a study gives it. Without one, its family makes the sampler
 */
record ComparedScheme(
        String name, Family family, String part, boolean candidate, List<Knob> given, Optional<Method> written) {
    ComparedScheme(String name, Family family, String part, boolean candidate, List<Knob> given) {
        this(name, family, part, candidate, given, Optional.empty());
    }

    /** Of its family, the search needs only to know whether it follows trajectories. */
    static ComparedScheme of(Tuning tuning) {
        PartSpec sampler = tuning.first().sampler();
        Family family = sampler.is("hmc") ? Family.HMC : Family.PLUG_IN;
        List<Knob> knobs =
                tuning.varied().stream().map(varied -> Knob.of(varied, sampler)).toList();
        return new ComparedScheme(
                tuning.first().name(), family, sampler.name(), true, knobs, Optional.of(tuning.first()));
    }
    /** With the first value of each of the user's lists. Its times have yet to be fitted to a step. */
    PartSpec untuned(double stiffness, double radius, double gamma) {
        PartSpec sampler = written.map(Method::sampler).orElseGet(() -> family.sampler(part, stiffness, radius, gamma));
        for (Knob knob : given) {
            sampler = knob.set(sampler, knob.first());
        }
        return sampler;
    }

    /** The user's, and then those of its family that the user has left alone. */
    List<Knob> knobs(Truth truth, boolean gammaIsFixed) {
        Predicate<Knob> leftAlone = knob -> given.stream()
                        .noneMatch(own -> !own.ofTheIntegrator() && own.key().equals(knob.key()))
                && !(gammaIsFixed && knob.key().equals("gamma"));
        return Stream.concat(
                        given.stream(),
                        family.knobs(truth.stiffness(), truth.radius()).stream().filter(leftAlone))
                .toList();
    }

    /** Without the user's lists for γ and the mass of y, which the tests of paths must choose themselves. */
    ComparedScheme withItsOwnListsOnly() {
        List<Knob> own = given.stream()
                .filter(knob -> family != Family.HYBRID || knob.ofTheIntegrator())
                .toList();
        return new ComparedScheme(name, family, part, candidate, own, written);
    }

    boolean hasAListForGamma() {
        return family == Family.HYBRID
                && given.stream()
                        .anyMatch(knob -> !knob.ofTheIntegrator() && knob.key().equals("gamma"));
    }

    ComparedScheme with(Knob knob) {
        return new ComparedScheme(
                name,
                family,
                part,
                candidate,
                Stream.concat(given.stream(), Stream.of(knob)).toList());
    }

    /** The part that the scheme is: its integrator, or the sampler itself. */
    PartType<?> type(Catalog catalog) {
        if (family.hasAnIntegrator()) {
            return family == Family.HMC
                    ? catalog.type(HamiltonianIntegrator.class, part)
                    : catalog.type(Integrator.class, part);
        }
        return samplerType(catalog);
    }

    boolean isPlugIn(Catalog catalog) {
        return written.map(method -> !catalog.plugInsOf(List.of(method)).isEmpty())
                .orElseGet(() -> type(catalog).codeDigest().isPresent());
    }

    PartType<Sampler> samplerType(Catalog catalog) {
        return catalog.type(Sampler.class, untuned(1, 1, 1).name());
    }

    /** With its span rounded to a whole number of transitions of this length. */
    Optional<Exchange> exchangeFor(double transition) {
        return written.map(Method::exchange)
                .map(exchange -> new Exchange(exchange.temperatures(), wholeNumberOf(transition, exchange.every())));
    }

    private static double wholeNumberOf(double unit, double time) {
        return Numbers.round(unit * (double) Math.max(1, Math.round(time / unit)), 14);
    }

    /** A time that must be a whole number of steps, such as a trajectory's length, is rounded to one. */
    PartSpec fittedTo(double dt, PartSpec sampler, Catalog catalog) {
        PartSpec fitted = sampler;
        for (Declaration parameter : samplerType(catalog).parameters()) {
            Value value = sampler.parameters()
                    .getOrDefault(parameter.key(), parameter.fallback().orElse(null));
            if (parameter.wholeSteps() && value instanceof Value.Real time) {
                fitted = fitted.with(parameter.key(), wholeNumberOf(dt, time.number()));
            }
        }
        return fitted;
    }
}
