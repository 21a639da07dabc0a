package ergobench.experiments.load;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Sampler;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.load.method.MethodReader;
import ergobench.experiments.load.parameter.ValueReader;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads {@code tuning}: targets, each with the methods that are to be tuned on it. */
record TuningReader(Reading reading) {

    private static final int MOST_VALUES = 32;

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
                            effort));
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
                    .filter(owner -> owner.find(sampler, list.key()).orElse(null) instanceof Value.Real)
                    .toList();
            if (owners.size() == 1) {
                varied.add(new Tuning.Varied(list.key(), owners.get(0), values(list, owners.get(0), sampler)));
            } else {
                lists.complainOfKey(list.key(), whyNot(list.key(), owners));
            }
        }
        return varied;
    }

    private static String whyNot(String key, List<Tuning.Owner> owners) {
        if (key.equals("dt")) {
            return "takes no list, since the step is always searched";
        }
        return owners.isEmpty()
                ? "cannot be varied. It must be a real number of the dynamics, of its integrator or of the formula for H_y, and have a value to start from"
                : "names two parameters. Rename the formula's";
    }

    private List<Double> values(Field list, Tuning.Owner owner, PartSpec sampler) {
        if (list.items().size() < 2 || list.items().size() > MOST_VALUES) {
            list.complain("give from 2 to " + MOST_VALUES + " values to try, as in [1, 2, 4]");
        }
        Optional<Declaration> declared = declaration(list.key(), owner, sampler);
        Set<Double> values = new TreeSet<>();
        for (Field item : list.items()) {
            int before = reading.problems().count();
            double value = declared.map(parameter ->
                            ValueReader.real(parameter, item).asNumber().orElseThrow())
                    .orElseGet(() -> Range.ANY.read(item));
            if (reading.problems().count() == before) {
                requireAccepted(item, owner.set(sampler, list.key(), new Value.Real(value)));
                values.add(value);
            }
        }
        return List.copyOf(values);
    }

    /** A formula's constant has none. */
    private Optional<Declaration> declaration(String key, Tuning.Owner owner, PartSpec sampler) {
        List<Declaration> own =
                reading.catalog().type(Sampler.class, sampler.name()).parameters();
        Stream<Declaration> candidates = switch (owner) {
            case SAMPLER -> own.stream();
            case INTEGRATOR -> {
                PartSpec integrator =
                        (PartSpec) requireNonNull(sampler.parameters().get("integrator"));
                yield own.stream()
                        .filter(parameter -> parameter.key().equals("integrator"))
                        .map(parameter -> reading.catalog().type(parameter.type(), integrator.name()))
                        .flatMap(type -> type.parameters().stream());
            }
            case AUXILIARY -> Stream.empty();
        };
        return candidates.filter(parameter -> parameter.key().equals(key)).findFirst();
    }

    private void requireAccepted(Field item, PartSpec sampler) {
        try {
            reading.catalog().sampler(sampler);
        } catch (RuntimeException refusal) {
            item.complain(sampler.name() + " refuses this value: " + PlugIns.describe(refusal));
        }
    }
}
