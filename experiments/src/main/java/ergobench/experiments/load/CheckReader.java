package ergobench.experiments.load;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.study.Check;
import ergobench.experiments.study.Check.Quantity;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Problems;
import ergobench.experiments.yaml.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code checks}. An entry makes one check for each method, observable and threshold that it names. */
final class CheckReader {
    private final Map<String, List<Method>> methodsByName = new LinkedHashMap<>();
    private final ReferenceReader references;
    private final boolean quick;
    private final Problems problems;
    private final List<Check> checks = new ArrayList<>();

    /** A family with mistakes of its own has no methods, and checks on it are read only as far as they can be. */
    CheckReader(Map<String, List<Method>> families, ReferenceReader references, boolean quick, Problems problems) {
        methodsByName.putAll(families);
        families.values().stream()
                .flatMap(List::stream)
                .forEach(method -> methodsByName.putIfAbsent(method.name(), List.of(method)));
        this.references = references;
        this.quick = quick;
        this.problems = problems;
    }

    List<Check> read(Field list) {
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
        int before = problems.count();
        Map<String, Quantity> quantities = Names.of(Quantity.values());
        Quantity quantity = quantities.get(entry.get("quantity").choice("quantity", quantities.keySet()));
        boolean converges = quantity == Quantity.CONVERGENCE_TIME;
        entry.allowOnly(
                quantity == null
                        ? Keys.CHECK
                        : Keys.without(
                                Keys.CHECK,
                                converges ? "" : "threshold",
                                converges ? "" : "towards",
                                quantity == Quantity.RELAXATION ? "" : "from"),
                Keys.CHECK,
                "this quantity");
        Check.Tolerance tolerance = tolerance(entry.get("tolerance"));
        boolean differs = entry.get("expect").isPresent()
                && entry.get("expect")
                        .choice("expectation", List.of("agrees", "differs"))
                        .equals("differs");
        List<Double> thresholds = converges
                ? atLeastOne(entry.get("threshold")).stream()
                        .map(Range.POSITIVE::read)
                        .toList()
                : List.of(0.0);
        double towards = Range.ANY.read(entry.get("towards"), 0);
        double from = Range.NOT_NEGATIVE.read(entry.get("from"), 0);
        List<Method> methods = atLeastOne(entry.get("method")).stream()
                .flatMap(name -> methods(name).stream())
                .limit(Limits.CHECKS + 1)
                .toList();
        if (quantity == null) {
            return;
        }
        references.validate(entry.get("reference"), quantity);
        List<Field> observables = atLeastOne(entry.get("observable"));
        if (checks.size() + (double) methods.size() * observables.size() * thresholds.size() > Limits.CHECKS) {
            entry.complain("this passes the limit of " + Numbers.count(Limits.CHECKS) + " checks in a study");
            return;
        }
        boolean sound = problems.count() == before;
        for (Method method : methods) {
            if (quantity == Quantity.RELAXATION
                    && method.relaxation() != null
                    && from > method.duration(Phase.RELAXATION)) {
                entry.get("from").complain("this is after the end of the run, so nothing would be compared");
            }
            for (Field field : observables) {
                String observable = observable(field, method, quantity);
                if (sound && !observable.isEmpty()) {
                    Reference reference = references.read(entry.get("reference"), method, quantity, observable);
                    thresholds.forEach(threshold -> checks.add(new Check(
                            method.name(),
                            quantity,
                            observable,
                            reference,
                            tolerance,
                            differs,
                            threshold,
                            towards,
                            from)));
                }
            }
        }
    }

    private List<Method> methods(Field name) {
        String text = name.text();
        if (text.contains("[")
                && Names.find(text, methodsByName.keySet()).isEmpty()
                && List.of().equals(methodsByName.get(text.substring(0, text.indexOf('['))))) {
            return List.of();
        }
        return methodsByName.getOrDefault(name.choice("method", methodsByName.keySet()), List.of());
    }

    private static List<Field> atLeastOne(Field field) {
        return field.items().isEmpty() ? List.of(field) : field.items();
    }

    private static String observable(Field field, Method method, Quantity quantity) {
        String phase = Names.of(quantity.phase());
        if (!method.phases().contains(quantity.phase())) {
            field.complain(Names.quote(method.family()) + " has no " + phase + " run, which this quantity needs");
            return "";
        }
        if (quantity == Quantity.HISTOGRAM) {
            if (requireNonNull(method.equilibrium()).histogram() == null) {
                field.complain("add \"histogram\" under \"equilibrium\" for this check");
                return "";
            }
            return field.choice("observable for a histogram", List.of("x"));
        }
        return field.choice(
                "observable of the " + phase + " run",
                method.observables(quantity.phase()).stream()
                        .map(ObservableSpec::name)
                        .toList());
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
