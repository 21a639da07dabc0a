package ergobench.core.formula;

import ergobench.core.formula.Calculus.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** What the names in a formula stand for. Any that is not a constant is a variable, numbered as it first appears. */
public final class Scope {
    static final Map<String, Double> BUILT_IN = Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E);

    private final Map<String, Double> constants;
    private final IntFunction<Expression> variableNumbered;
    private final List<String> variables = new ArrayList<>();

    public Scope(Map<String, Double> constants, IntFunction<Expression> variableNumbered) {
        this.constants = constants;
        this.variableNumbered = variableNumbered;
    }

    public Expression meaningOf(String name) {
        if (constants.containsKey(name) && BUILT_IN.containsKey(name)) {
            throw new FormulaException("\"" + name + "\" is built in, so a constant needs another name");
        }
        Double constant = constants.getOrDefault(name, BUILT_IN.get(name));
        if (constant != null) {
            return new Expression(Graph.constant(constant), Map.of());
        }
        if (!variables.contains(name)) {
            variables.add(name);
        }
        if (variables.size() > Formula.MOST_VARIABLES) {
            throw new FormulaException("more than " + Formula.MOST_VARIABLES + " variables");
        }
        return variableNumbered.apply(variables.indexOf(name));
    }

    public boolean isConstant(String name) {
        return constants.containsKey(name) || BUILT_IN.containsKey(name);
    }

    public List<String> variablesByNumber() {
        return List.copyOf(variables);
    }

    /** Shorter names first, then alphabetically. */
    public List<String> variablesInOrder() {
        return variables.stream()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }
}
