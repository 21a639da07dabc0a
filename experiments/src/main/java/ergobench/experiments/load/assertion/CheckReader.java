package ergobench.experiments.load.assertion;

import ergobench.experiments.load.Keys;
import ergobench.experiments.load.Limits;
import ergobench.experiments.load.Reading;
import ergobench.experiments.load.method.Variables;
import ergobench.experiments.load.parameter.PartEntry;
import ergobench.experiments.load.parameter.PartReader.ReadPart;
import ergobench.experiments.quantity.Quantity;
import ergobench.experiments.quantity.QuantityCatalog;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code checks}. An entry makes one check for each method and observable that it names, and each point of a sweep over its quantity's parameters. */
public final class CheckReader {
    public static final PartEntry<Quantity> ENTRY = new PartEntry<>("quantity", Keys.CHECK, QuantityCatalog.ALL);

    private final Map<String, List<Method>> methodsByName = new LinkedHashMap<>();
    private final ReferenceReader references;
    private final boolean quick;
    private final Reading reading;
    private final List<Check> checks = new ArrayList<>();

    /** A family with mistakes of its own has no methods, and checks on it are read only as far as they can be. */
    public CheckReader(Map<String, List<Method>> families, ReferenceReader references, boolean quick, Reading reading) {
        methodsByName.putAll(families);
        families.values().stream()
                .flatMap(List::stream)
                .forEach(method -> methodsByName.putIfAbsent(method.name(), List.of(method)));
        this.references = references;
        this.quick = quick;
        this.reading = reading;
    }

    public List<Check> read(Field list) {
        for (Field entry : list.items()) {
            if (entry.isMapping()) {
                readEntry(entry);
            } else if (!entry.is("")) {
                entry.complain("a check needs the keys method, quantity, observable and reference");
            }
        }
        return List.copyOf(checks);
    }

    private void readEntry(Field entry) {
        int before = reading.problems().count();
        List<ReadPart<Quantity>> quantities =
                ENTRY.read(entry, reading, Limits.CHECKS, Numbers.count(Limits.CHECKS) + " checks in a study");
        Check.Tolerance tolerance = tolerance(entry.get("tolerance"));
        boolean differs = entry.get("expect").isPresent()
                && entry.get("expect")
                        .choice("expectation", List.of("agrees", "differs"))
                        .equals(Optional.of("differs"));
        List<Method> methods = atLeastOne(entry.get("method")).stream()
                .flatMap(name -> methods(name).stream())
                .limit(Limits.CHECKS + 1)
                .toList();
        if (quantities.isEmpty()) {
            return;
        }
        Quantity first = quantities.get(0).instance();
        Phase phase = first.profile().phase();
        references.validate(entry.get("reference"), first.profile());
        List<Field> observables = atLeastOne(entry.get("observable"));
        if (checks.size() + (double) methods.size() * observables.size() * quantities.size() > Limits.CHECKS) {
            entry.complain("this passes the limit of " + Numbers.count(Limits.CHECKS) + " checks in a study");
            return;
        }
        boolean sound = reading.problems().count() == before;
        for (Method method : methods) {
            List<Quantity.Objection> objections = objections(method, phase, quantities);
            objections.forEach(objection -> entry.get(objection.key()).complain(objection.cause()));
            if (!objections.isEmpty()) {
                continue;
            }
            Variables variables = Variables.of(method, reading.catalog());
            List<String> names = observables.stream()
                    .flatMap(field -> observables(field, variables, first.observables(method), phase).stream())
                    .toList();
            if (!sound) {
                continue;
            }
            for (String observable : names) {
                for (ReadPart<Quantity> quantity : quantities) {
                    ReferenceRequest request = new ReferenceRequest(
                            method,
                            quantity.spec().name(),
                            quantity.instance(),
                            observable,
                            variables,
                            methodsByName.keySet());
                    Reference reference = references.read(entry.get("reference"), request);
                    checks.add(new Check(
                            method.name(),
                            quantity.spec(),
                            phase,
                            observable,
                            reference,
                            tolerance,
                            differs,
                            quantity.swept()));
                }
            }
        }
    }

    private static List<Quantity.Objection> objections(
            Method method, Phase phase, List<ReadPart<Quantity>> quantities) {
        return method.phases().contains(phase)
                ? quantities.stream()
                        .flatMap(quantity -> quantity.instance().objectionTo(method).stream())
                        .toList()
                : List.of(new Quantity.Objection(
                        "observable",
                        Names.quote(method.family()) + " has no " + Names.of(phase)
                                + " run, which this quantity needs"));
    }

    private List<Method> methods(Field name) {
        String text = name.text();
        if (text.contains("[")
                && Names.find(text, methodsByName.keySet()).isEmpty()
                && List.of().equals(methodsByName.get(text.substring(0, text.indexOf('['))))) {
            return List.of();
        }
        return name.choice("method", methodsByName.keySet())
                .map(methodsByName::get)
                .orElse(List.of());
    }

    private static List<Field> atLeastOne(Field field) {
        return field.items().isEmpty() ? List.of(field) : field.items();
    }

    /** The observable that is named, or all those of a swept plug-in. None after a problem. */
    private static List<String> observables(
            Field field, Variables variables, List<ObservableSpec> observed, Phase phase) {
        List<String> known = observed.stream().map(ObservableSpec::name).toList();
        String family = field.text() + "[";
        List<String> swept =
                known.stream().filter(name -> name.startsWith(family)).toList();
        if (!swept.isEmpty() && !known.contains(field.text())) {
            return swept;
        }
        Optional<String> found = variables.observableMeant(field.text(), observed);
        if (found.isEmpty() && !field.text().isEmpty()) {
            field.complain("unknown observable of the " + Names.of(phase) + " run " + Names.quote(field.text()) + ". "
                    + Names.advice(field.text(), known));
        }
        return found.stream().toList();
    }

    private Check.Tolerance tolerance(Field written) {
        written.allowOnly(Keys.TOLERANCE);
        written.get("quick").allowOnly(Keys.without(Keys.TOLERANCE, "quick"));
        Field field = quick ? written.get("quick").over(written) : written;
        return new Check.Tolerance(
                Range.NOT_NEGATIVE.read(field.get("sigmas"), 4),
                Range.NOT_NEGATIVE.read(field.get("absolute"), 0),
                Range.NOT_NEGATIVE.read(field.get("relative"), 0),
                Range.POSITIVE.read(field.get("max-error"), Double.POSITIVE_INFINITY));
    }
}
