package ergobench.experiments.load;

import ergobench.core.formula.Formula;
import ergobench.core.formula.FormulaException;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.PotentialSpec;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds what a name in a list of observables stands for. */
final class ObservableReader {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]{2,}([-– ]\\p{L}{2,})*|x[-–_ ]\\p{L}{3,}");

    private final Map<String, Field> declared = new LinkedHashMap<>();

    /** {@code declarations} maps the user's own names to formulas. */
    ObservableReader(Field declarations) {
        for (Field entry : declarations.entries()) {
            if (entry.key().isEmpty()
                    || !Names.printable(entry.key()).equals(entry.key())
                    || Names.find(entry.key(), ObservableSpec.BUILT_IN).isPresent()) {
                entry.complain("choose a name that is not empty, not built in, and has no control characters");
            }
            parse(entry, entry.text());
            declared.put(entry.key(), entry);
        }
    }

    static Optional<Formula> parse(Field field, String text) {
        try {
            Optional<Formula> formula = text.isEmpty() ? Optional.empty() : Optional.of(new Formula(text));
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

    /** A declared name, a coordinate, a built-in name, or a formula written in place. */
    ObservableSpec read(Field field, PotentialSpec target, boolean hasAuxiliary) {
        String text = field.text();
        List<String> variables = new ArrayList<>(target.variables());
        boolean several = variables.size() > 1;
        if (!several && hasAuxiliary && !variables.contains("y")) {
            variables.add("y");
        }
        List<String> names = Keys.join(List.copyOf(declared.keySet()), ObservableSpec.BUILT_IN);
        String name = several && variables.contains(text) && !declared.containsKey(text)
                ? ""
                : Names.find(text, names).orElse("");
        if (name.equals("x-squared") && several && variables.contains("x")) {
            return new ObservableSpec(name, "x^2");
        }
        if (ObservableSpec.BUILT_IN.contains(name)) {
            return ObservableSpec.builtIn(name);
        }
        if (name.isEmpty() && !variables.contains(text) && WORD.matcher(text).matches()) {
            field.complain("unknown observable " + Names.quote(text) + ". " + Names.advice(text, names));
            return ObservableSpec.builtIn(text);
        }
        Field source = declared.getOrDefault(name, field);
        parse(source, source.text()).stream()
                .flatMap(formula -> formula.variables().stream())
                .filter(variable ->
                        !variables.contains(variable) && !target.name().isEmpty())
                .forEach(variable -> source.complain("unknown variable " + Names.quote(variable) + ". This method has "
                        + String.join(", ", variables)));
        return new ObservableSpec(name.isEmpty() ? text : name, source.text());
    }
}
