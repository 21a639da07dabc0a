package ergobench.core.formula;

import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.formula.Calculus.Expression;
import ergobench.core.formula.bounds.EnergyBounds;
import ergobench.core.formula.bounds.HasEnergyBounds;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.WorkArray;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;

/** A parsed formula with its exact gradient. It is immutable; the potentials and observables it makes are not. */
public final class Formula {
    public static final int LONGEST = 4000;
    static final int MOST_VARIABLES = 64;

    private final List<String> byNumber;
    private final List<String> variables;
    private final List<Graph.FormulaNode> nodes;
    private final int[] value;
    private final int[] gradient;

    /** Throws {@link FormulaException} for text that is not a formula. */
    public Formula(String text) {
        this(text, Map.of());
    }

    /** A constant's name stands for its value, as if the number had been written there. */
    public Formula(String text, Map<String, Double> constants) {
        Graph graph = new Graph();
        Calculus calculus = new Calculus(graph);
        Scope scope = new Scope(constants, calculus::variable);
        Expression expression = new Parser(text, calculus, scope::meaningOf).parse();
        byNumber = scope.variablesByNumber();
        variables = scope.variablesInOrder();
        value = new int[] {graph.whole(expression.value())};
        gradient = variables.stream()
                .mapToInt(name ->
                        graph.whole(expression.partials().getOrDefault(byNumber.indexOf(name), Graph.constant(0))))
                .toArray();
        nodes = List.copyOf(graph.nodes());
    }

    /** Whether the text is one name: a letter, and then letters, digits and underscores. */
    public static boolean isName(String text) {
        return Parser.NAME.matcher(text).matches();
    }

    /** Whether the name has a meaning in every formula: pi, π, e or a function. */
    public static boolean isReserved(String name) {
        return Scope.BUILT_IN.containsKey(name) || Calculus.FUNCTIONS.contains(name);
    }

    /** Every name but those of the functions, in order of appearance. The text need not be a formula. */
    public static Set<String> namesIn(String text) {
        Set<String> names = new LinkedHashSet<>();
        Matcher token = Parser.NUMBER_OR_NAME.matcher(text);
        while (token.find()) {
            String name = token.group("name");
            if (name != null && !Calculus.FUNCTIONS.contains(name)) {
                names.add(name);
            }
        }
        return Collections.unmodifiableSet(names);
    }

    /** The coordinates' names: shorter ones first, then alphabetically, so that x2 comes before x10. */
    public List<String> variables() {
        return variables;
    }

    /** The number of nodes, which falls as constants are folded. */
    int size() {
        return nodes.size();
    }

    /** A formula in one variable is summed over {@code dimension} coordinates. Others have one for each variable. */
    public Potential potential(int dimension) {
        Program energies = new Program(nodes, value);
        Program slopes = new Program(nodes, gradient);
        if (variables.size() == 1) {
            EnergyBounds bounds = EnergyBounds.ofSumOverCoordinates(nodes, value[0], dimension);
            return new Separable(dimension, energies, slopes, new double[1][], new WorkArray(), Optional.of(bounds));
        }
        int[] rows = rowsBy(variables::indexOf);
        return new Joint(
                variables.size(), energies, slopes, rows, Optional.of(EnergyBounds.ofFormula(nodes, value[0], rows)));
    }

    /** Over coordinates, where {@code rowOf} gives the row of each variable, from 0. */
    public Observable ofCoordinates(ToIntFunction<String> rowOf) {
        Program program = new Program(nodes, value);
        int[] rows = rowsBy(rowOf);
        return (state, values) -> program.runOnRows(state.x(), rows, values);
    }

    /** The mean over all sites, where the variable {@code nameOfX} is a site's x and any other is its y. */
    public Observable ofSites(String nameOfX) {
        Program program = new Program(nodes, value);
        WorkArray terms = new WorkArray();
        double[][] inputs = new double[byNumber.size()][];
        return (state, values) -> {
            for (int v = 0; v < inputs.length; v++) {
                inputs[v] = byNumber.get(v).equals(nameOfX) ? state.x() : state.y();
            }
            BuiltInObservables.meanOfRows(program.runElementwise(inputs, terms.ofLength(state.x().length)), values);
        };
    }

    /** Multiplied out, if it is a polynomial and not too large for that. {@code rowOf} numbers its variables. */
    public Optional<Polynomial> polynomial(ToIntFunction<String> rowOf) {
        return Polynomial.expand(nodes, value[0], rowsBy(rowOf));
    }

    /** False if it holds a quotient, a logarithm or a negative power, any of which may have a pole. */
    public boolean isFreeOfPoles() {
        return Graph.neededFor(nodes, value).stream().mapToObj(nodes::get).noneMatch(Formula::mayHaveAPole);
    }

    private static boolean mayHaveAPole(Graph.FormulaNode node) {
        return switch (node.operation()) {
            case DIVIDE, LOG -> true;
            case POWER -> node.constant() < 0;
            default -> false;
        };
    }

    private int[] rowsBy(ToIntFunction<String> rowOf) {
        return byNumber.stream().mapToInt(rowOf).toArray();
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Separable(
            int dimension,
            Program energies,
            Program slopes,
            double[][] inputs,
            WorkArray terms,
            Optional<EnergyBounds> bounds)
            implements Potential, HasEnergyBounds {
        @Override
        public void energy(double[] x, double[] energy) {
            inputs[0] = x;
            BuiltInObservables.sumOfRows(energies.runElementwise(inputs, terms.ofLength(x.length)), energy);
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            inputs[0] = x;
            slopes.runElementwise(inputs, gradient);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Joint(int dimension, Program energies, Program slopes, int[] rows, Optional<EnergyBounds> bounds)
            implements Potential, HasEnergyBounds {
        @Override
        public void energy(double[] x, double[] energy) {
            energies.runOnRows(x, rows, energy);
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            slopes.runOnRows(x, rows, gradient);
        }
    }
}
