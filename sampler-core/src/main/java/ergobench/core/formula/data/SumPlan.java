package ergobench.core.formula.data;

import ergobench.core.formula.Graph;
import ergobench.core.formula.Graph.FormulaNode;
import ergobench.core.formula.Operation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * How to compute outputs that contain sums over a table. The vectors run along the rows, so that a replica's
 * coordinates are plain numbers and b₁f₁ + b₂f₂ + … takes one pass for each term.
 *
 * @param factors the nodes that are the same in all rows, and that the steps need. The first is the number 1
 * @param steps what to do for one replica and one piece of the table
 * @param sums what to add up after the steps
 * @param outputs nodes that depend on the coordinates and the sums only
 * @param usingColumns the nodes that differ from row to row
 * @param keepingZeros those of them in which a zero operand may make an undefined result zero
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SumPlan(
        int[] factors, List<RowStep> steps, List<Total> sums, int[] outputs, BitSet usingColumns, BitSet keepingZeros) {
    /**
     * Computes the node {@code out} from the nodes a and b. The operation's constant is multiplied by the replica's
     * value of {@code factors[factor]}.
     *
     * @param keepsZeros whether a zero operand may make an undefined result zero
     */
    record RowStep(Operation operation, int a, int b, double constant, int factor, int out, boolean keepsZeros) {}

    /** The variable with this number is Σ a b over the rows. {@code node} holds it, and {@code summand} holds a b. */
    record Total(int variable, int node, int summand, int a, int b) {}

    int[] summands() {
        return sums.stream().mapToInt(Total::summand).toArray();
    }

    /** Nodes from {@code firstDerivative} on are not part of the formula as it was written. */
    static SumPlan of(Graph graph, RowSums rowSums, int[] outputs, int firstDerivative) {
        Planner planner = new Planner(graph, firstDerivative);
        BitSet needed = Graph.neededFor(graph.nodes(), outputs);
        int[] summands = rowSums.summands();
        List<Total> sums = new ArrayList<>();
        for (int k = 0; k < summands.length; k++) {
            if (needed.get(graph.variable(rowSums.variableOf(k)).node())) {
                sums.add(planner.sum(rowSums.variableOf(k), summands[k]));
            }
        }
        List<RowStep> steps = planner.stepsInOrder();
        BitSet usingColumns = new BitSet();
        BitSet keepingZeros = new BitSet();
        for (int node = 0; node < graph.nodes().size(); node++) {
            usingColumns.set(node, graph.usesColumns(node));
            keepingZeros.set(node, graph.usesColumns(node) && planner.keepsZeros(node));
        }
        int[] factors = planner.factors.stream().mapToInt(Integer::intValue).toArray();
        return new SumPlan(factors, steps, List.copyOf(sums), outputs, usingColumns, keepingZeros);
    }

    private static final class Planner {
        private final Graph graph;
        private final int firstDerivative;
        private final List<Integer> factors = new ArrayList<>(List.of(0));

        /** The nodes whose values are needed row by row. */
        private final BitSet wanted = new BitSet();

        Planner(Graph graph, int firstDerivative) {
            this.graph = graph;
            this.firstDerivative = firstDerivative;
        }

        Total sum(int variable, int summand) {
            FormulaNode node = graph.nodes().get(summand);
            int holder = graph.variable(variable).node();
            Total sum = node.operation() == Operation.MULTIPLY
                    ? new Total(variable, holder, summand, node.a(), node.b())
                    : new Total(variable, holder, summand, summand, 0);
            wanted.set(sum.a());
            wanted.set(sum.b());
            return sum;
        }

        /** Works back from the sums. Whatever uses no variable comes from the table. */
        List<RowStep> stepsInOrder() {
            List<RowStep> steps = new ArrayList<>();
            for (int node = wanted.length() - 1; node > 0; node = wanted.previousSetBit(node - 1)) {
                if (graph.usesVariables(node)) {
                    RowStep step = stepFor(node);
                    steps.add(step);
                    wanted.set(step.a());
                    wanted.set(step.b());
                }
            }
            Collections.reverse(steps);
            return List.copyOf(steps);
        }

        private RowStep stepFor(int index) {
            FormulaNode node = graph.nodes().get(index);
            Scaled whole = split(index);
            if (whole.factor() != 0) {
                return new RowStep(Operation.SCALE, whole.vector(), 0, 1, placeOf(whole.factor()), index, true);
            }
            if (node.operation() == Operation.ADD) {
                Scaled term = split(node.b());
                return new RowStep(
                        Operation.ADD, node.a(), term.vector(), node.constant(), placeOf(term.factor()), index, true);
            }
            return new RowStep(node.operation(), node.a(), node.b(), node.constant(), 0, index, keepsZeros(index));
        }

        /** A written 0/0, such as sin(b t)/(b t) at b = 0, stays undefined unless the table gave the upper zero. */
        boolean keepsZeros(int index) {
            FormulaNode node = graph.nodes().get(index);
            return node.operation() != Operation.DIVIDE || index >= firstDerivative || !graph.usesVariables(node.a());
        }

        /** A node as the product of two: one that is the same in all rows, and the rest. Either may be node 0. */
        private record Scaled(int factor, int vector) {}

        private Scaled split(int index) {
            FormulaNode node = graph.nodes().get(index);
            if (!graph.usesColumns(index)) {
                return new Scaled(index, 0);
            }
            if (node.operation() == Operation.MULTIPLY && !graph.usesColumns(node.a())) {
                return new Scaled(node.a(), node.b());
            }
            if (node.operation() == Operation.MULTIPLY && !graph.usesColumns(node.b())) {
                return new Scaled(node.b(), node.a());
            }
            return new Scaled(0, index);
        }

        private int placeOf(int factor) {
            if (!factors.contains(factor)) {
                factors.add(factor);
            }
            return factors.indexOf(factor);
        }
    }
}
