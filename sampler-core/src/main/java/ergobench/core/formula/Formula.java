package ergobench.core.formula;

import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.formula.Calculus.Expression;
import ergobench.core.potential.Observables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A parsed formula with its exact gradient. It is immutable; the potentials and observables it makes are not. */
public final class Formula {
    public static final int LONGEST = 4000;
    static final int MOST_VARIABLES = 64;

    private final List<String> byNumber = new ArrayList<>();
    private final List<String> variables;
    private final List<Graph.Node> nodes;
    private final int[] value;
    private final int[] gradient;

    /** Throws {@link FormulaException} for text that is not a formula. */
    public Formula(String text) {
        if (text.length() > LONGEST) {
            throw new FormulaException("the formula has " + text.length() + " characters; the limit is " + LONGEST);
        }
        Graph graph = new Graph();
        Expression expression = new Parser(text, new Calculus(graph), byNumber).parse();
        variables = byNumber.stream()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        value = new int[] {graph.whole(expression.value())};
        gradient = variables.stream()
                .mapToInt(name ->
                        graph.whole(expression.partials().getOrDefault(byNumber.indexOf(name), Graph.constant(0))))
                .toArray();
        nodes = List.copyOf(graph.nodes());
    }

    /** The coordinates' names: shorter ones first, then alphabetically, so that x2 comes before x10. */
    public List<String> variables() {
        return variables;
    }

    /** The most work arrays that a potential or observable keeps. */
    public int size() {
        return nodes.size();
    }

    /** A formula in one variable is summed over {@code dimension} coordinates. Others have one for each variable. */
    public Potential potential(int dimension) {
        Program energies = new Program(nodes, value);
        Program slopes = new Program(nodes, gradient);
        if (variables.size() == 1) {
            return new Separable(dimension, new Sum(energies), slopes, new double[1][]);
        }
        return new Joint(variables.size(), energies, slopes, rowsIn(variables));
    }

    /** Over coordinates with these names, which include all its variables. */
    public Observable ofCoordinates(List<String> names) {
        Program program = new Program(nodes, value);
        int[] rows = rowsIn(names);
        return (state, values) -> program.runOnRows(state.x(), rows, values);
    }

    /** The mean over all sites, where the variable {@code nameOfX} is a site's x and any other is its y. */
    public Observable ofSites(String nameOfX) {
        Sum sum = new Sum(new Program(nodes, value));
        double[][] inputs = new double[byNumber.size()][];
        return (state, values) -> {
            for (int v = 0; v < inputs.length; v++) {
                inputs[v] = byNumber.get(v).equals(nameOfX) ? state.x() : state.y();
            }
            Observables.meanOfRows(sum.terms(inputs, state.x().length), values);
        };
    }

    private int[] rowsIn(List<String> names) {
        return byNumber.stream().mapToInt(names::indexOf).toArray();
    }

    private static final class Sum {
        private final Program program;
        private double[] terms = new double[0];

        Sum(Program program) {
            this.program = program;
        }

        double[] terms(double[][] inputs, int length) {
            if (terms.length != length) {
                terms = new double[length];
            }
            program.runElementwise(inputs, terms);
            return terms;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Separable(int dimension, Sum energies, Program slopes, double[][] inputs) implements Potential {
        @Override
        public void energy(double[] x, double[] energy) {
            inputs[0] = x;
            Observables.sumOfRows(energies.terms(inputs, x.length), energy);
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            inputs[0] = x;
            slopes.runElementwise(inputs, gradient);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Joint(int dimension, Program energies, Program slopes, int[] rows) implements Potential {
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
