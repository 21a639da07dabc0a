package ergobench.experiments.load.method;

import ergobench.core.formula.Formula;
import ergobench.core.formula.FormulaException;
import ergobench.core.model.Coordinates;
import ergobench.core.model.Model;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that the formula of an observable can use under one method. */
public record Variables(String method, Coordinates coordinates, Map<String, Double> constants, boolean hasAuxiliary) {
    public static Variables of(Method method, Catalog catalog) {
        Model target = catalog.model(method.target());
        return new Variables(
                method.name(),
                target.coordinates(),
                target.constants(),
                catalog.sampler(method.sampler()).hasAuxiliary());
    }

    boolean has(String name) {
        return coordinates.rowOf(name).isPresent() || isOfASite(name);
    }

    boolean isOneOfSeveral(String name) {
        return coordinates.siteName().isEmpty() && coordinates.rowOf(name).isPresent();
    }

    /** Also true of a difference of lone letters, such as x-y where there is no y: that is a mistake, and not the name xy. */
    boolean makeAFormulaOf(String text) {
        try {
            boolean difference = withoutSpaces(text).contains("-");
            return new Formula(text, constants)
                    .variables().stream().allMatch(name -> has(name) || (difference && name.length() == 1));
        } catch (FormulaException notAFormula) {
            return false;
        }
    }

    /** The observable that a check or a table means by this text. A name may be spelt loosely, and a formula only spaced otherwise. */
    public Optional<String> observableMeant(String text, List<ObservableSpec> observed) {
        Predicate<ObservableSpec> writtenInPlace = spec -> spec instanceof ObservableSpec.OfFormula written
                && written.formula().equals(written.name());
        Optional<String> same =
                observed.stream().map(ObservableSpec::name).filter(text::equals).findFirst();
        Optional<String> sameFormula = observed.stream()
                .filter(writtenInPlace)
                .map(ObservableSpec::name)
                .filter(formula -> withoutSpaces(formula).equals(withoutSpaces(text)))
                .findFirst();
        List<String> names = observed.stream()
                .filter(writtenInPlace.negate())
                .map(ObservableSpec::name)
                .toList();
        return same.or(() -> sameFormula).or(() -> makeAFormulaOf(text) ? Optional.empty() : Names.find(text, names));
    }

    void requireKnown(Formula formula, Field source) {
        List<String> unknown =
                formula.variables().stream().filter(name -> !has(name)).toList();
        unknown.forEach(name -> source.complain("unknown variable " + Names.quote(name) + ". The method "
                + Names.quote(method) + " has " + describe()));
        boolean single = formula.variables().stream()
                .allMatch(name -> coordinates.rowOf(name).isPresent());
        if (unknown.isEmpty() && !single && !coordinates.isOverSites(formula)) {
            source.complain(
                    "a formula is either averaged over all coordinates, as x and y are, or is one of single coordinates such as x1. It cannot be both");
        }
    }

    private static String withoutSpaces(String formula) {
        return formula.replaceAll("\\h", "").replaceAll("[−–]", "-");
    }

    private boolean isOfASite(String name) {
        return coordinates
                .siteName()
                .filter(site -> name.equals(site) || (hasAuxiliary && name.equals("y")))
                .isPresent();
    }

    private String describe() {
        Stream<String> ofASite =
                Stream.of(coordinates.siteName().orElse("y"), "y").filter(this::isOfASite);
        return Stream.concat(ofASite, Stream.of(coordinates.describe()))
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
