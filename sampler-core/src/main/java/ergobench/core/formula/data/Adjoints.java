package ergobench.core.formula.data;

import static ergobench.core.formula.Graph.constant;

import ergobench.core.formula.Graph;
import ergobench.core.formula.Graph.FormulaNode;
import ergobench.core.formula.Graph.Term;
import ergobench.core.formula.Operation;
import java.util.Arrays;

/**
 * The derivatives of U = prior + Σ row, by the chain rule run backwards. A node's adjoint is ∂U/∂node; for a node that
 * uses columns it differs from row to row. All coefficients of a regression then share one residual, and each costs one
 * product with its column, where {@code Calculus} would carry each through the whole formula.
 */
final class Adjoints {
    private final Graph graph;
    private final RowSums sums;
    private final Term[] adjoints;

    Adjoints(Graph graph, RowSums sums, Term prior, Term row) {
        this.graph = graph;
        this.sums = sums;
        adjoints = new Term[graph.nodes().size()];
        Arrays.fill(adjoints, constant(0));
        credit(prior.node(), constant(prior.factor()), false);
        credit(row.node(), constant(row.factor()), true);
        for (int node = adjoints.length - 1; node > 0; node--) {
            if (adjoints[node].factor() != 0) {
                passToOperands(node);
            }
        }
    }

    Term byVariable(int number) {
        return adjoints[graph.variable(number).node()];
    }

    private void passToOperands(int index) {
        FormulaNode node = graph.nodes().get(index);
        Term adjoint = adjoints[index];
        Term value = new Term(1, index);
        Term a = new Term(1, node.a());
        Term b = new Term(1, node.b());
        boolean inEachRow = graph.usesColumns(index);
        if (graph.usesVariables(node.a())) {
            credit(node.a(), throughFirstOperand(node, adjoint, value, a, b), inEachRow);
        }
        if (graph.usesVariables(node.b())) {
            credit(node.b(), throughSecondOperand(node, adjoint, value, a, b), inEachRow);
        }
    }

    /** adjoint × ∂value/∂a */
    private Term throughFirstOperand(FormulaNode node, Term adjoint, Term value, Term a, Term b) {
        double c = node.constant();
        return switch (node.operation()) {
            case SCALE -> adjoint.times(c);
            case ADD -> adjoint;
            case MULTIPLY -> graph.multiply(adjoint, b);
            case DIVIDE -> graph.divide(adjoint, b);
            case POWER -> graph.multiply(adjoint, graph.power(a, c - 1)).times(c);
            case RAISE -> graph.multiply(adjoint, graph.slopeOfRaise(a, b));
            case SIN -> graph.multiply(adjoint, graph.function(Operation.COS, a, 0));
            case COS ->
                graph.multiply(adjoint, graph.function(Operation.SIN, a, 0)).times(-1);
            case EXP -> graph.multiply(adjoint, value);
            case LOG -> graph.divide(adjoint, a);
            case SQRT -> graph.divide(adjoint, value).times(0.5);
            case TANH ->
                graph.multiply(
                        adjoint, graph.add(constant(1), graph.power(value, 2).times(-1)));
            case ATAN -> graph.divide(adjoint, graph.add(constant(1), graph.power(a, 2)));
            case ABS -> graph.multiply(adjoint, graph.function(Operation.SIGN, a, 0));
            case ONE, VARIABLE, COLUMN, SIGN -> throw new IllegalStateException(node + " has no derivative");
        };
    }

    /** adjoint × ∂value/∂b */
    private Term throughSecondOperand(FormulaNode node, Term adjoint, Term value, Term a, Term b) {
        return switch (node.operation()) {
            case ADD -> adjoint.times(node.constant());
            case MULTIPLY -> graph.multiply(adjoint, a);
            case DIVIDE -> graph.multiply(graph.divide(adjoint, b), value).times(-1);
            default -> throw new IllegalStateException(node + " has no second operand that varies");
        };
    }

    /** A node that is the same in all rows collects the shares of all of them. */
    private void credit(int node, Term share, boolean fromEachRow) {
        if (graph.usesVariables(node)) {
            adjoints[node] =
                    graph.add(adjoints[node], fromEachRow && !graph.usesColumns(node) ? sums.of(share) : share);
        }
    }
}
