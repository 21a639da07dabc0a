package ergobench.experiments.load;

import ergobench.core.api.Sampler;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.load.method.MethodReader;
import ergobench.experiments.load.parameter.TunedValues;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.ParameterKind;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code tuning}: targets, each with the methods that are to be tuned on it. */
record TuningReader(Reading reading) {

    private static final Set<ParameterKind> VARIABLE = EnumSet.of(
            ParameterKind.REAL, ParameterKind.WHOLE, ParameterKind.FLAG, ParameterKind.TEXT, ParameterKind.CHOICE);

    List<Tuning> read(Field tuning) {
        if (!tuning.isPresent()) {
            return List.of();
        }
        tuning.allowOnly(Keys.TUNING);
        double bias = bounded(tuning.get("bias"), Tuning.DEFAULT_BIAS, 0.005, 1);
        double effort = bounded(tuning.get("effort"), 1, 0.01, 100);
        List<Tuning> all = new ArrayList<>();
        for (Field target : atLeastOne(tuning.get("targets"))) {
            target.allowOnly(Keys.TUNED_TARGET);
            Method.Swept label = new Method.Swept("target", Names.printable(target.key()));
            List<Method> methods = new ArrayList<>();
            for (Field entry : atLeastOne(target.get("methods"))) {
                for (Method first :
                        MethodReader.ofTuned(reading, entry, target).read(Math.max(1, Limits.METHODS - all.size()))) {
                    methods.add(first);
                    all.add(new Tuning(
                            label.value(),
                            first.labelled(label),
                            varied(entry.get("vary"), first.sampler()),
                            bias,
                            effort,
                            true));
                }
            }
            if (methods.stream()
                            .map(method ->
                                    List.of(method.target(), method.start().x()))
                            .distinct()
                            .count()
                    > 1) {
                target.complain("a target of \"tuning\" cannot be swept. Give each one a name of its own");
            }
        }
        List<String> known = tuning.get("targets").entries().stream()
                .map(target -> Names.printable(target.key()))
                .toList();
        List<Optional<String>> only = tuning.get("only").items().stream()
                .map(name -> name.choice("target", known))
                .toList();
        return all.stream()
                .filter(each -> only.isEmpty() || only.contains(Optional.of(each.target())))
                .toList();
    }

    private static List<Field> atLeastOne(Field mapping) {
        List<Field> entries = mapping.entries();
        if (entries.isEmpty() && (mapping.isMapping() || !mapping.isPresent())) {
            mapping.complain(Names.quote(mapping.key()) + " must name at least one");
        }
        return entries;
    }

    private static double bounded(Field field, double fallback, double least, double most) {
        double value = Range.POSITIVE.read(field, fallback);
        if (value < least || value > most) {
            field.complain("must be from " + Numbers.exact(least) + " to " + Numbers.exact(most));
        }
        return value;
    }

    List<Tuning.Varied> varied(Field lists, PartSpec sampler) {
        List<Tuning.Varied> varied = new ArrayList<>();
        for (Field list : lists.entries()) {
            List<Tuning.Owner> owners = Stream.of(Tuning.Owner.values())
                    .filter(owner -> declarations(owner, sampler)
                            .anyMatch(parameter -> parameter.key().equals(list.key())))
                    .toList();
            if (owners.size() != 1) {
                lists.complainOfKey(list.key(), whyNot(list.key(), owners, sampler));
            } else if (list.items().size() < 2 && TunedValues.endsOf(list).isEmpty()) {
                list.complain("give a range such as 0.1..10, or two values or more, as in [1, 2, 4]");
            } else {
                varied.add(values(list, owners.get(0), sampler));
            }
        }
        return varied;
    }

    private String whyNot(String key, List<Tuning.Owner> owners, PartSpec sampler) {
        if (key.equals("dt")) {
            return "takes no list, since the step is always searched";
        }
        List<String> keys = Stream.of(Tuning.Owner.values())
                .flatMap(owner -> declarations(owner, sampler))
                .map(Declaration::key)
                .toList();
        return owners.isEmpty()
                ? "cannot be varied. It must be a parameter of the dynamics or its integrator, or a constant of the formula for H_y. "
                        + Names.advice(key, keys)
                : "names two parameters. Rename the formula's";
    }

    private Tuning.Varied values(Field list, Tuning.Owner owner, PartSpec sampler) {
        Declaration declared = declarations(owner, sampler)
                .filter(parameter -> parameter.key().equals(list.key()))
                .findFirst()
                .orElseThrow();
        int before = reading.problems().count();
        Tuning.Varied varied = TunedValues.read(declared, owner, list.items());
        if (reading.problems().count() == before) {
            varied.values().forEach(value -> requireAccepted(list, owner.set(sampler, list.key(), value), value));
        }
        return varied;
    }

    /** Those that can be varied. A formula's constant may be any real number. */
    private Stream<Declaration> declarations(Tuning.Owner owner, PartSpec sampler) {
        List<Declaration> own =
                reading.catalog().type(Sampler.class, sampler.name()).parameters();
        Stream<Declaration> all = switch (owner) {
            case SAMPLER -> own.stream();
            case INTEGRATOR ->
                own.stream()
                        .filter(parameter -> parameter.key().equals("integrator"))
                        .flatMap(parameter -> sampler.parameters().get("integrator") instanceof PartSpec integrator
                                ? reading.catalog().type(parameter.type(), integrator.name()).parameters().stream()
                                : Stream.empty());
            case AUXILIARY ->
                Tuning.Owner.constants(sampler).keySet().stream()
                        .map(name -> new Declaration(
                                name, ParameterKind.REAL, double.class, true, Optional.empty(), Optional.empty()));
        };
        return all.filter(parameter -> VARIABLE.contains(parameter.kind()));
    }

    private void requireAccepted(Field item, PartSpec sampler, Value value) {
        try {
            reading.catalog().sampler(sampler);
        } catch (RuntimeException refusal) {
            item.complain(sampler.name() + " refuses " + Declaration.text(value) + ": " + PlugIns.describe(refusal));
        }
    }
}
