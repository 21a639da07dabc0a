package ergobench.experiments.compare;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Sampler;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A method in a comparison.
 *
 * @param part the name of its integrator, splitting or sampler in the catalog
 * @param given the parameters for which the user gave the values to try
 */
record ComparedScheme(String name, Family family, String part, boolean candidate, List<Knob> given) {
    /** With the first value of each of the user's lists. Its times have yet to be fitted to a step. */
    PartSpec untuned(double stiffness, double radius, double gamma) {
        PartSpec sampler = family.sampler(part, stiffness, radius, gamma);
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

    PartType<Sampler> samplerType(Catalog catalog) {
        return catalog.type(Sampler.class, family.sampler(part, 1, 1, 1).name());
    }

    /** A time that must be a whole number of steps, such as a trajectory's length, is rounded to one. */
    PartSpec fittedTo(double dt, PartSpec sampler, Catalog catalog) {
        PartSpec fitted = sampler;
        for (Declaration parameter : samplerType(catalog).parameters()) {
            Value value = sampler.parameters()
                    .getOrDefault(parameter.key(), parameter.fallback().orElse(null));
            if (parameter.wholeSteps() && value instanceof Value.Real time) {
                fitted = fitted.with(
                        parameter.key(), Numbers.round(dt * (double) Math.max(1, Math.round(time.number() / dt)), 14));
            }
        }
        return fitted;
    }
}
