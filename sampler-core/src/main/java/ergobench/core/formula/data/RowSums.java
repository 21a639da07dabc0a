package ergobench.core.formula.data;

import ergobench.core.formula.Graph;
import ergobench.core.formula.Graph.Term;
import java.util.ArrayList;
import java.util.List;

/** Sums over the rows of a table. Each enters the graph as a further variable, numbered after the coordinates. */
final class RowSums {
    private final Graph graph;
    private final int rows;
    private final int coordinates;
    private final List<Integer> summands = new ArrayList<>();

    RowSums(Graph graph, int rows, int coordinates) {
        this.graph = graph;
        this.rows = rows;
        this.coordinates = coordinates;
    }

    Term of(Term term) {
        if (term.isConstant() || !graph.usesColumns(term.node())) {
            return term.times(rows);
        }
        if (!summands.contains(term.node())) {
            summands.add(term.node());
        }
        return graph.variable(variableOf(summands.indexOf(term.node()))).times(term.factor());
    }

    /** The node that each sum adds up. */
    int[] summands() {
        return summands.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The number of the variable that holds a sum. */
    int variableOf(int sum) {
        return coordinates + sum;
    }
}
