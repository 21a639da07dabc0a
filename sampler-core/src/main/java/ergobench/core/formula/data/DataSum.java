package ergobench.core.formula.data;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Potential;
import ergobench.core.formula.Calculus;
import ergobench.core.formula.Calculus.Expression;
import ergobench.core.formula.FormulaException;
import ergobench.core.formula.Graph;
import ergobench.core.formula.Graph.Term;
import ergobench.core.formula.Parser;
import ergobench.core.formula.Scope;
import ergobench.core.formula.bounds.EnergyBounds;
import ergobench.core.formula.bounds.HasEnergyBounds;
import ergobench.core.potential.WorkArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * U = prior + Σ row formula, summed over the rows of a table, with each column's name standing for its value in the row.
 * A factor of zero makes a product zero whatever the other factor, so y log p vanishes where y = 0, even at p = 0.
 *
 * <p>It is immutable; the potentials it makes are not. They share one copy of the table.
 */
public final class DataSum {
    public static final int MOST_ROWS = 1_000_000;
    public static final int MOST_COLUMNS = 256;

    private final List<String> variables;
    private final int[] rowOfVariable;
    private final List<Graph.FormulaNode> nodes;
    private final DataColumns table;
    private final SumPlan energy;
    private final SumPlan gradient;
    private final SumPlan both;
    private final Optional<EnergyBounds> bounds;

    /** Throws {@link FormulaException} for a mistake in either formula or in the table. */
    public DataSum(
            String rowFormula, Optional<String> prior, Map<String, Double> constants, Map<String, double[]> columns) {
        int rows = countRows(columns);
        Graph graph = new Graph();
        // Variables carry no partial derivatives here, because Adjoints finds them all in one pass.
        Scope scope = new Scope(constants, number -> new Expression(graph.variable(number), Map.of()));
        List<String> usedColumns = new ArrayList<>();
        Term ofRow = parse(
                rowFormula,
                graph,
                name -> columns.containsKey(name) ? column(name, usedColumns, scope, graph) : scope.meaningOf(name));
        Term ofPrior = prior.map(text -> parsePrior(text, graph, scope, columns.keySet()))
                .orElse(Graph.constant(0));
        variables = scope.variablesInOrder();
        if (variables.isEmpty()) {
            throw new FormulaException("there is no variable to sample: every name is a column or a constant");
        }
        List<String> byNumber = scope.variablesByNumber();
        rowOfVariable = byNumber.stream().mapToInt(variables::indexOf).toArray();

        int firstDerivative = graph.nodes().size();
        RowSums sums = new RowSums(graph, rows, variables.size());
        Adjoints adjoints = new Adjoints(graph, sums, ofPrior, ofRow);
        int[] slopes = variables.stream()
                .mapToInt(name -> graph.whole(adjoints.byVariable(byNumber.indexOf(name))))
                .toArray();
        int[] total = {graph.whole(graph.add(ofPrior, sums.of(ofRow)))};
        nodes = List.copyOf(graph.nodes());
        energy = SumPlan.of(graph, sums, total, firstDerivative);
        gradient = SumPlan.of(graph, sums, slopes, firstDerivative);
        both = SumPlan.of(
                graph,
                sums,
                IntStream.concat(IntStream.of(slopes), IntStream.of(total)).toArray(),
                firstDerivative);
        List<double[]> values = usedColumns.stream()
                .map(name -> finite(name, requireNonNull(columns.get(name))))
                .toList();
        table = new DataColumns(graph, rows, values, sums.summands());
        bounds = EnergyBounds.ofSumOverRows(nodes, ofPrior, ofRow, rows, values, rowOfVariable);
    }

    /** The coordinates' names, from both formulas, in the order of {@link Formula#variables}. */
    public List<String> variables() {
        return variables;
    }

    /** A new instance, for one thread. It takes any number of lanes. */
    public Potential potential() {
        return new Summed(
                variables.size(),
                new SumProgram(nodes, energy, table, rowOfVariable),
                new SumProgram(nodes, gradient, table, rowOfVariable),
                new SumProgram(nodes, both, table, rowOfVariable),
                new WorkArray(),
                bounds);
    }

    private static Term parse(String text, Graph graph, Function<String, Expression> meanings) {
        return new Parser(text, new Calculus(graph), meanings).parse().value();
    }

    private static Term parsePrior(String text, Graph graph, Scope scope, Set<String> columns) {
        try {
            return parse(text, graph, name -> {
                if (columns.contains(name)) {
                    throw new FormulaException("\"" + name + "\" is a column, which only the formula of a row can use");
                }
                return scope.meaningOf(name);
            });
        } catch (FormulaException e) {
            throw new FormulaException("in the prior, " + e.getMessage());
        }
    }

    private static Expression column(String name, List<String> used, Scope scope, Graph graph) {
        if (scope.isConstant(name)) {
            throw new FormulaException("\"" + name + "\" is both a column and a constant. Rename the column");
        }
        if (!used.contains(name)) {
            used.add(name);
        }
        if (used.size() > MOST_COLUMNS) {
            throw new FormulaException("more than " + MOST_COLUMNS + " columns");
        }
        return new Expression(graph.column(used.indexOf(name)), Map.of());
    }

    private static int countRows(Map<String, double[]> columns) {
        TreeMap<String, double[]> byName = new TreeMap<>(columns);
        if (byName.isEmpty()) {
            throw new FormulaException("the table has no columns");
        }
        int rows = byName.firstEntry().getValue().length;
        byName.forEach((name, values) -> {
            if (values.length != rows) {
                throw new FormulaException("the column \"" + name + "\" has " + values.length + " rows, but \""
                        + byName.firstKey() + "\" has " + rows);
            }
        });
        if (rows == 0 || rows > MOST_ROWS) {
            throw new FormulaException("the table has " + rows + " rows; it needs from 1 to " + MOST_ROWS);
        }
        return rows;
    }

    private static double[] finite(String name, double[] values) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new FormulaException("the column \"" + name + "\" holds a value that is not a finite number");
        }
        return values;
    }

    private record Summed(
            int dimension,
            SumProgram energies,
            SumProgram slopes,
            SumProgram both,
            WorkArray ofBoth,
            Optional<EnergyBounds> bounds)
            implements Potential, HasEnergyBounds {
        /** One pass through the table gives the rows of the gradient, and then the energy. */
        @Override
        public void energyAndGradient(double[] x, double[] energy, double[] gradient) {
            double[] outputs = ofBoth.ofLength(gradient.length + energy.length);
            both.run(x, outputs);
            System.arraycopy(outputs, 0, gradient, 0, gradient.length);
            System.arraycopy(outputs, gradient.length, energy, 0, energy.length);
        }

        @Override
        public void energy(double[] x, double[] energy) {
            energies.run(x, energy);
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            slopes.run(x, gradient);
        }
    }
}
