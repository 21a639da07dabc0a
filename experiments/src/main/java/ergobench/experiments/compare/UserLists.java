package ergobench.experiments.compare;

import ergobench.core.api.Sampler;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.load.parameter.TunedValues;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.ParameterKind;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.tuning.Knob;
import ergobench.experiments.tuning.SearchSpace;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gives each {@code --tune NAME=V1,V2} to every candidate that has this parameter, or whose dynamics has. */
record UserLists(Catalog catalog) {
    private record Tunable(Declaration parameter, Tuning.Owner owner) {}

    List<Entrant> addTo(List<Entrant> candidates, List<String> lists) {
        List<Entrant> listed = candidates;
        for (String list : lists) {
            String[] sides = list.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(
                        "--tune takes NAME=V1,V2,…, such as friction=0.3,1,3, or a range such as friction=0.1..10, and not "
                                + Names.quote(list));
            }
            String typed = sides[0].strip();
            if (Names.canonical(typed).equals("dt")) {
                throw new InputException("--tune: the step is always searched, so dt takes no list");
            }
            List<String> keys = candidates.stream()
                    .flatMap(this::tunable)
                    .map(each -> each.parameter.key())
                    .distinct()
                    .toList();
            String key = Names.find(typed, keys)
                    .orElseThrow(() -> new InputException("--tune: no candidate has a parameter " + Names.quote(typed)
                            + ". " + Names.advice(typed, keys)));
            listed = listed.stream()
                    .map(candidate -> withValues(candidate, key, sides[1]))
                    .toList();
        }
        listed.forEach(this::requireEveryValue);
        return listed;
    }

    /** Those of its integrator come first. */
    private Stream<Tunable> tunable(Entrant candidate) {
        PartSpec sampler = candidate.space().written();
        List<Declaration> ofTheSampler =
                catalog.type(Sampler.class, sampler.name()).parameters();
        Predicate<Declaration> isTheScheme = parameter -> candidate.schemeKey().equals(Optional.of(parameter.key()));
        Stream<Declaration> ofTheIntegrator = ofTheSampler.stream()
                .filter(isTheScheme)
                .flatMap(scheme -> sampler.parameters().get(scheme.key()) instanceof PartSpec part
                        ? catalog.type(scheme.type(), part.name()).parameters().stream()
                        : Stream.empty());
        return Stream.concat(
                ofTheIntegrator.map(parameter -> new Tunable(parameter, Tuning.Owner.INTEGRATOR)),
                ofTheSampler.stream()
                        .filter(isTheScheme.negate())
                        .map(parameter -> new Tunable(parameter, Tuning.Owner.SAMPLER)));
    }

    private Entrant withValues(Entrant candidate, String key, String typed) {
        if (candidate.space().knobs().stream()
                .anyMatch(knob -> knob.isTheUsers() && knob.key().equals(key))) {
            throw new InputException("--tune " + key + " is given twice. Put all its values in one list");
        }
        return tunable(candidate)
                .filter(each -> each.parameter.key().equals(key))
                .findFirst()
                .map(found -> {
                    Tuning.Varied varied = TunedValues.read(found.parameter, found.owner, typed);
                    Value tested = found.parameter
                            .fallback()
                            .filter(varied::covers)
                            .orElseGet(() -> new Knob(varied, Optional.empty()).at(0.5));
                    return candidate.with(candidate.space().with(new Knob(varied, Optional.of(tested))));
                })
                .orElse(candidate);
    }

    /** Every required parameter has a value, and the constructor takes every value. */
    private void requireEveryValue(Entrant candidate) {
        SearchSpace space = candidate.space();
        tunable(candidate)
                .filter(each -> each.parameter.required()
                        && each.owner
                                .find(space.written(), each.parameter.key())
                                .isEmpty())
                .findFirst()
                .ifPresent(missing -> {
                    throw new InputException(
                            candidate.name() + " has no default for " + Names.quote(missing.parameter.key())
                                    + (missing.parameter.kind() == ParameterKind.PART
                                            ? ". Tune it in a study"
                                            : ". Give its values with --tune " + missing.parameter.key() + "=V1,V2"));
                });
        for (Knob knob : space.keeping(Knob::isTheUsers).knobs()) {
            knob.varied().values().forEach(value -> requireAccepted(space, knob, value));
        }
    }

    private void requireAccepted(SearchSpace space, Knob knob, Value value) {
        try {
            catalog.sampler(knob.set(space.untuned(), value));
        } catch (RuntimeException e) {
            throw new InputException(
                    "--tune: " + space.name() + " refuses " + knob.key() + " = " + Declaration.text(value) + ": "
                            + PlugIns.describe(e),
                    e);
        }
    }
}
