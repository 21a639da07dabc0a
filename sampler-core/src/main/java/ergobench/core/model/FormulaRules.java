package ergobench.core.model;

import ergobench.core.formula.Formula;
import ergobench.core.formula.FormulaException;
import ergobench.core.formula.data.DataSum;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What a formula, its constants and its data must satisfy, so that every name in them has one meaning. */
final class FormulaRules {
    private FormulaRules() {}

    /** Throws a {@link ParameterException} for the first mistake. */
    static void require(Optional<String> formula, Map<String, Double> constants, Optional<DataTerm> data) {
        if (formula.isEmpty() && data.isEmpty()) {
            throw new ParameterException("\"formula\" is missing", "formula");
        }
        constants.keySet().forEach(FormulaRules::requireAFreeName);
        Set<String> names = new LinkedHashSet<>();
        formula.ifPresent(text -> {
            List<String> variables = at(() -> new Formula(text, constants).variables(), "formula");
            if (data.isEmpty()) {
                requireCoordinates(variables, "formula");
            }
            names.addAll(Formula.namesIn(text));
        });
        data.ifPresent(term -> {
            term.columns().keySet().forEach(column -> requireOnlyAColumn(column, names, constants));
            requireCoordinates(
                    at(
                            () -> new DataSum(term.formula(), formula, constants, term.columns()).variables(),
                            "data",
                            "formula"),
                    "data",
                    "formula");
            names.addAll(Formula.namesIn(term.formula()));
            names.removeAll(term.columns().keySet());
        });
        names.removeIf(Formula::isReserved);
        constants.keySet().forEach(constant -> requireUsed(constant, names));
    }

    private static void requireAFreeName(String constant) {
        if (!Formula.isName(constant) || Formula.isReserved(constant)) {
            throw new ParameterException(
                    Formula.isReserved(constant)
                            ? constant + " already has a meaning in every formula. Choose another name"
                            : "a constant's name is a letter followed by letters, digits and underscores",
                    "parameters",
                    constant);
        }
    }

    private static void requireUsed(String constant, Set<String> names) {
        if (!names.contains(constant)) {
            throw new ParameterException(
                    "the formula does not use " + constant + ". Its names are " + String.join(", ", names)
                            + ", and case matters",
                    "parameters",
                    constant);
        }
    }

    private static void requireOnlyAColumn(String column, Set<String> namesInThePrior, Map<String, Double> constants) {
        if (constants.containsKey(column)) {
            throw new ParameterException(
                    column + " is also a column of the data. Rename one of them", "parameters", column);
        }
        if (namesInThePrior.contains(column)) {
            throw new ParameterException(
                    column
                            + " is a column of the data, which only the formula under \"data\" can use. Rename the column or the coordinate",
                    "formula");
        }
    }

    private static void requireCoordinates(List<String> variables, String... keys) {
        if (variables.isEmpty()) {
            throw new ParameterException("the formula has no variable", keys);
        }
        if (variables.contains("T")) {
            throw new ParameterException(
                    "every name in a formula is a coordinate, and T would be one. Write the temperature as a number, or give T under \"parameters\"",
                    keys);
        }
    }

    private static List<String> at(Supplier<List<String>> parse, String... keys) {
        try {
            return parse.get();
        } catch (FormulaException e) {
            throw new ParameterException(String.valueOf(e.getMessage()), keys);
        }
    }
}
