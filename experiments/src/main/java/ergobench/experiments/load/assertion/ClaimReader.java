package ergobench.experiments.load.assertion;

import ergobench.experiments.load.Keys;
import ergobench.experiments.load.Prerequisites;
import ergobench.experiments.load.Prerequisites.Count;
import ergobench.experiments.load.Prerequisites.Needs;
import ergobench.experiments.load.Prerequisites.Source;
import ergobench.experiments.load.Reading;
import ergobench.experiments.load.RuleProvider;
import ergobench.experiments.load.method.Variables;
import ergobench.experiments.load.parameter.PartEntry;
import ergobench.experiments.load.parameter.PartReader.ReadPart;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.quantity.AverageQuantity;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads {@code claims}, and holds each to what its rule needs. Mistakes elsewhere in the study hide only what depends on them.
 *
 * @param study all that a rule may ask of the study, which is still without its claims
 * @param unread the families that are missing from it, wholly or in part, for mistakes of their own
 */
public record ClaimReader(
        Reading reading, ReferenceReader references, Study study, List<String> unread, boolean checksAreSound) {
    public static final PartEntry<Prerequisites> ENTRY = new PartEntry<>("rule", Keys.CLAIM, RuleProvider.installed());

    private static final double DEFAULT_SIGMAS = 4;

    public List<Claim> read(Field list) {
        List<Claim> claims = new ArrayList<>();
        Set<String> numbers = new HashSet<>();
        for (Field entry : list.items()) {
            if (!entry.isMapping()) {
                entry.complain("a claim needs the keys number, statement, rule and method");
                continue;
            }
            String number = entry.get("number").text();
            if (!number.isEmpty() && !numbers.add(number)) {
                entry.get("number").complain("another claim has this number");
            }
            List<ReadPart<Prerequisites>> rule =
                    ENTRY.read(entry, reading, 1, "one value for each threshold of a claim");
            if (rule.isEmpty()) {
                findMistakesUnderAnyRule(entry);
            } else {
                claim(entry, rule.get(0)).ifPresent(claims::add);
            }
        }
        return claims;
    }

    private void findMistakesUnderAnyRule(Field entry) {
        entry.get("statement").text();
        Range.POSITIVE.read(entry.get("sigmas"), DEFAULT_SIGMAS);
        if (entry.get("reference").isPresent()) {
            references.validate(entry.get("reference"), new AverageQuantity().profile());
        }
        List<Method> named = Stream.of("method", "against")
                .flatMap(key -> entry.get(key).items().stream())
                .flatMap(name -> meant(name, "method", study.everyMethod()).stream())
                .toList();
        List<String> observed = named.stream()
                .flatMap(method -> method.phases().stream().flatMap(phase -> method.observables(phase).stream()))
                .map(ObservableSpec::name)
                .distinct()
                .toList();
        if (!observed.isEmpty() && !namesAnUnreadMethod(entry)) {
            entry.get("observable").items().forEach(name -> name.choice("observable of these methods", observed));
        }
    }

    private Optional<Claim> claim(Field entry, ReadPart<Prerequisites> rule) {
        int before = reading.problems().count();
        Needs needs = rule.instance().needs();
        List<Method> methods = methods(entry.get("method"), needs.methods(), needs.source());
        List<Method> against = methods(entry.get("against"), needs.against(), needs.source());
        boolean againstHasItsOwn = needs.againstObservables() != Count.NONE;
        List<Method> observing = againstHasItsOwn
                ? methods
                : Stream.concat(methods.stream(), against.stream()).toList();
        List<String> observables = observables(entry.get("observable"), needs.observables(), observing, needs.source());
        List<String> againstObservables =
                observables(entry.get("against-observable"), needs.againstObservables(), against, needs.source());
        List<Double> values = counted(
                        entry.get("values"), needs.values(), entry.get("values").items())
                .stream()
                .map(Range.ANY::read)
                .toList();
        boolean listsAreSound = reading.problems().count() == before && !namesAnUnreadMethod(entry);
        List<Check> averages = trueAverages(entry, rule.instance(), listsAreSound ? observing : List.of(), observables);
        Claim claim = new Claim(
                entry.get("number").text(),
                entry.get("section").optionalText(),
                entry.get("statement").text(),
                rule.spec(),
                Range.POSITIVE.read(entry.get("sigmas"), DEFAULT_SIGMAS),
                methods.stream().map(Method::name).toList(),
                against.stream().map(Method::name).toList(),
                observables,
                againstObservables,
                values,
                averages);
        if (listsAreSound && (checksAreSound || !rule.instance().needsChecks())) {
            rule.instance().objection(claim, study).ifPresent(entry.get("rule")::complain);
        }
        return reading.problems().count() == before ? Optional.of(claim) : Optional.empty();
    }

    private List<Check> trueAverages(Field entry, Prerequisites rule, List<Method> methods, List<String> observables) {
        Field field = entry.get("reference");
        if (!rule.takesAReference()) {
            entry.complainOfKey("reference", "does not apply to this rule. Remove it");
            return List.of();
        }
        int before = reading.problems().count();
        AverageQuantity average = new AverageQuantity();
        references.validate(field, average.profile());
        if (reading.problems().count() > before) {
            return List.of();
        }
        List<String> known = namesOf(study.methods());
        PartSpec quantity = new PartSpec("average", Map.of());
        return methods.stream()
                .distinct()
                .flatMap(method -> observables.stream()
                        .map(observable -> new Check(
                                method.name(),
                                quantity,
                                Phase.EQUILIBRIUM,
                                observable,
                                references.read(
                                        field,
                                        new ReferenceRequest(
                                                method,
                                                quantity.name(),
                                                average,
                                                observable,
                                                Variables.of(method, reading.catalog()),
                                                known)),
                                Check.Tolerance.of(DEFAULT_SIGMAS),
                                false,
                                List.of())))
                .toList();
    }

    private List<Method> methods(Field names, Count count, Source source) {
        List<Method> candidates = source == Source.TUNING
                ? study.tunings().stream().map(Tuning::first).toList()
                : study.methods();
        int before = reading.problems().count();
        List<Method> found = new ArrayList<>();
        for (Field name : names.items()) {
            for (Method method : meant(name, source == Source.TUNING ? "tuned method" : "method", candidates)) {
                if (found.contains(method)) {
                    name.complain(Names.quote(method.name()) + " is named twice");
                }
                source.phase()
                        .filter(phase -> !method.phases().contains(phase))
                        .ifPresent(phase -> name.complain(Names.quote(method.family()) + " has no " + Names.of(phase)
                                + " run, which this rule needs"));
                found.add(method);
            }
        }
        boolean complete =
                reading.problems().count() == before && names.items().stream().noneMatch(this::isUnread);
        return complete ? counted(names, count, found) : List.of();
    }

    /** A family's name stands for all its methods, in their order. */
    private List<Method> meant(Field name, String what, List<Method> candidates) {
        if (isUnread(name)) {
            return List.of();
        }
        Optional<String> meant = name.choice(what, namesOf(candidates));
        return candidates.stream()
                .filter(method -> meant.filter(List.of(method.family(), method.name())::contains)
                        .isPresent())
                .toList();
    }

    private static List<String> namesOf(List<Method> methods) {
        return methods.stream()
                .flatMap(method -> Stream.of(method.family(), method.name()))
                .distinct()
                .toList();
    }

    private boolean namesAnUnreadMethod(Field entry) {
        return Stream.of("method", "against")
                .flatMap(key -> entry.get(key).items().stream())
                .anyMatch(this::isUnread);
    }

    private boolean isUnread(Field name) {
        return Names.find(name.text().replaceFirst("\\[.*", ""), unread).isPresent();
    }

    private static List<String> observables(Field names, Count count, List<Method> methods, Source source) {
        List<Set<String>> observed = methods.stream()
                .flatMap(method -> source.phase().stream().map(method::observables))
                .map(specs -> specs.stream().map(ObservableSpec::name).collect(Collectors.toSet()))
                .toList();
        List<String> shared = observed.stream()
                .flatMap(Set::stream)
                .filter(name -> observed.stream().allMatch(each -> each.contains(name)))
                .distinct()
                .sorted()
                .toList();
        return counted(names, count, names.items()).stream()
                .map(name -> observed.isEmpty()
                        ? name.text()
                        : name.choice("observable of all these methods", shared).orElse(""))
                .toList();
    }

    private static <T> List<T> counted(Field field, Count count, List<T> items) {
        if (!count.allows(items.size())) {
            field.complain("under " + Names.quote(field.key()) + " this rule takes " + count.inWords() + ", not "
                    + items.size());
        }
        return items;
    }
}
