package ergobench.experiments.load.assertion;

import ergobench.experiments.load.Keys;
import ergobench.experiments.load.Prerequisites;
import ergobench.experiments.load.Prerequisites.Count;
import ergobench.experiments.load.Prerequisites.Needs;
import ergobench.experiments.load.Prerequisites.Source;
import ergobench.experiments.load.Reading;
import ergobench.experiments.load.RuleProvider;
import ergobench.experiments.load.parameter.PartEntry;
import ergobench.experiments.load.parameter.PartReader.ReadPart;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads {@code claims}, and holds each to what its rule needs.
 *
 * @param study all that a rule may ask of the study, which is still without its claims
 */
public record ClaimReader(Reading reading, Study study) {
    public static final PartEntry<Prerequisites> ENTRY = new PartEntry<>("rule", Keys.CLAIM, RuleProvider.installed());

    private static final double DEFAULT_SIGMAS = 4;

    /** A method with a mistake of its own is missing from the study, so claims are read only once the rest is sound. */
    public List<Claim> read(Field list) {
        boolean restIsSound = reading.problems().count() == 0;
        List<Claim> claims = new ArrayList<>();
        Set<String> numbers = new HashSet<>();
        for (Field entry : restIsSound ? list.items() : List.<Field>of()) {
            if (!entry.isMapping()) {
                entry.complain("a claim needs the keys number, statement, rule and method");
            } else if (!numbers.add(entry.get("number").text())) {
                entry.get("number").complain("another claim has this number");
            } else {
                ENTRY.read(entry, reading, 1, "one value for each threshold of a claim")
                        .forEach(rule -> claim(entry, rule).ifPresent(claims::add));
            }
        }
        return claims;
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
        Claim claim = new Claim(
                entry.get("number").text(),
                entry.get("section").optionalText(),
                entry.get("statement").text(),
                rule.spec(),
                Range.POSITIVE.read(entry.get("sigmas"), DEFAULT_SIGMAS),
                methods.stream().map(Method::name).toList(),
                against.stream().map(Method::name).toList(),
                observables(entry.get("observable"), needs.observables(), observing, needs.source()),
                observables(entry.get("against-observable"), needs.againstObservables(), against, needs.source()),
                counted(entry.get("values"), needs.values(), entry.get("values").items()).stream()
                        .map(Range.ANY::read)
                        .toList());
        if (reading.problems().count() == before) {
            rule.instance().objection(claim, study).ifPresent(entry.get("rule")::complain);
        }
        return reading.problems().count() == before ? Optional.of(claim) : Optional.empty();
    }

    /** A family's name stands for all its methods, in their order. */
    private List<Method> methods(Field names, Count count, Source source) {
        List<Method> candidates = source == Source.TUNING
                ? study.tunings().stream().map(Tuning::first).toList()
                : study.methods();
        List<String> known = candidates.stream()
                .flatMap(method -> Stream.of(method.family(), method.name()))
                .distinct()
                .toList();
        int before = reading.problems().count();
        List<Method> found = new ArrayList<>();
        for (Field name : names.items()) {
            Optional<String> meant = name.choice(source == Source.TUNING ? "tuned method" : "method", known);
            for (Method method : candidates) {
                if (meant.filter(List.of(method.family(), method.name())::contains)
                        .isPresent()) {
                    if (found.contains(method)) {
                        name.complain(Names.quote(method.name()) + " is named twice");
                    }
                    source.phase()
                            .filter(phase -> !method.phases().contains(phase))
                            .ifPresent(phase -> name.complain(Names.quote(method.family()) + " has no "
                                    + Names.of(phase) + " run, which this rule needs"));
                    found.add(method);
                }
            }
        }
        return reading.problems().count() == before ? counted(names, count, found) : List.of();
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
