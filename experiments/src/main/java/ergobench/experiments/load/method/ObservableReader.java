package ergobench.experiments.load.method;

import ergobench.core.api.Observable;
import ergobench.core.formula.Formula;
import ergobench.core.formula.FormulaException;
import ergobench.core.model.Model;
import ergobench.experiments.load.Limits;
import ergobench.experiments.load.Reading;
import ergobench.experiments.load.parameter.PartReader;
import ergobench.experiments.load.parameter.PartReader.ReadPart;
import ergobench.experiments.load.parameter.SharedKeys;
import ergobench.experiments.load.parameter.Sweep;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a name in a list of observables stands for. */
public final class ObservableReader {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]{2,}([-– ]\\p{L}{2,})*|x[-–_ ]\\p{L}{3,}");
    private static final String PLUG_IN_KEY = "observable";

    private final Reading reading;
    private final Map<String, Field> declared = new LinkedHashMap<>();

    /** {@code declarations} maps the user's own names to formulas, and to plug-ins with their parameters. */
    public ObservableReader(Reading reading, Field declarations) {
        this.reading = reading;
        for (Field entry : declarations.entries()) {
            if (entry.key().isEmpty()
                    || !Names.printable(entry.key()).equals(entry.key())
                    || Names.find(entry.key(), ObservableSpec.BuiltIn.RESERVED).isPresent()) {
                entry.complain("choose a name that is not empty, not built in, and has no control characters");
            }
            if (entry.isMapping()) {
                readPlugIn(entry.key(), entry, entry.get(PLUG_IN_KEY));
            } else {
                parse(entry, Map.of());
            }
            declared.put(entry.key(), entry);
        }
    }

    /** Reads the observables of one method. With no target, after a mistake in it, the variables go unchecked. */
    Function<Field, List<ObservableSpec>> on(String method, Optional<Model> target, boolean hasAuxiliary) {
        Optional<Variables> variables =
                target.map(model -> new Variables(method, model.coordinates(), model.constants(), hasAuxiliary));
        return field -> read(field, variables);
    }

    /** A declared name, a coordinate, a built-in name, a plug-in, or a formula written in place. */
    private List<ObservableSpec> read(Field field, Optional<Variables> variables) {
        String text = field.text();
        List<String> names = Stream.of(
                        declared.keySet(),
                        ObservableSpec.BuiltIn.NAMES,
                        reading.catalog().names(Observable.class))
                .flatMap(Collection::stream)
                .toList();
        Optional<String> name = nameMeant(text, names, variables);
        if (name.isEmpty()) {
            boolean variable = variables.map(known -> known.has(text)).orElse(true);
            if (!variable && WORD.matcher(text).matches()) {
                field.complain("unknown observable " + Names.quote(text) + ". " + Names.advice(text, names)
                        + " The coordinates are "
                        + variables.orElseThrow().coordinates().describe());
                return List.of();
            }
            return readFormula(text, field, variables);
        }
        Field declaration = declared.get(name.get());
        if (declaration != null) {
            return declaration.isMapping()
                    ? readPlugIn(name.get(), declaration, declaration.get(PLUG_IN_KEY))
                    : readFormula(name.get(), declaration, variables);
        }
        if (reading.catalog().names(Observable.class).contains(name.get())) {
            return readPlugIn(name.get(), field, field);
        }
        boolean ofOneCoordinate = name.get().equals("x-squared")
                && variables.filter(known -> known.isOneOfSeveral("x")).isPresent();
        return List.of(
                ofOneCoordinate
                        ? new ObservableSpec.OfFormula(name.get(), "x^2")
                        : new ObservableSpec.BuiltIn(name.get()));
    }

    /** Names are matched loosely, but text that is a formula in the target's variables is never taken for one. */
    private Optional<String> nameMeant(String text, List<String> names, Optional<Variables> variables) {
        if (declared.containsKey(text)) {
            return Optional.of(text);
        }
        if (variables.filter(known -> known.isOneOfSeveral(text)).isPresent()) {
            return Optional.empty();
        }
        if (names.contains(text)) {
            return Optional.of(text);
        }
        return variables.filter(known -> known.makeAFormulaOf(text)).isPresent()
                ? Optional.empty()
                : Names.find(text, names);
    }

    private static List<ObservableSpec> readFormula(String name, Field source, Optional<Variables> variables) {
        parse(source, variables.map(Variables::constants).orElse(Map.of()))
                .ifPresent(formula -> variables.ifPresent(known -> known.requireKnown(formula, source)));
        return List.of(new ObservableSpec.OfFormula(name, source.text()));
    }

    /** One observable for each point of a sweep over its parameters, which stand in {@code mapping}. */
    private List<ObservableSpec> readPlugIn(String name, Field mapping, Field plugIn) {
        return Sweep.expand(Limits.OBSERVABLES, Limits.OBSERVABLES + " observables in a run", sweep -> {
            PartReader parts = new PartReader(reading, sweep);
            SharedKeys keys = new SharedKeys(mapping, List.of(PLUG_IN_KEY));
            return parts.find(Observable.class, plugIn, "observable").flatMap(type -> {
                Optional<ReadPart<Observable>> part = parts.read(type, plugIn, keys);
                if (mapping.isMapping()) {
                    keys.refuseTheRest(List.of(), type.name());
                }
                return part.map(found -> new ObservableSpec.OfPlugIn(sweep.name(name), found.spec()));
            });
        });
    }

    private static Optional<Formula> parse(Field field, Map<String, Double> constants) {
        String text = field.text();
        try {
            Optional<Formula> formula = text.isEmpty() ? Optional.empty() : Optional.of(new Formula(text, constants));
            if (formula.isPresent() && formula.get().variables().isEmpty()) {
                field.complain("the formula has no variable");
                return Optional.empty();
            }
            return formula;
        } catch (FormulaException e) {
            field.complain(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
