package ergobench.core.formula.data;

import ergobench.core.formula.Graph;
import ergobench.core.formula.Graph.FormulaNode;
import ergobench.core.formula.Operation;
import ergobench.core.kernel.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a table, and the nodes that are derived from columns alone, cut into pieces of equal length that fit
 * the cache. The last row is repeated to fill the last piece. It is immutable.
 */
final class DataColumns {
    private static final int LONGEST_PIECE = 512;

    /** Derived nodes are stored if they come to no more than this many numbers, and recomputed otherwise. */
    private static final long MOST_DERIVED_NUMBERS = 4_000_000;

    private final List<FormulaNode> nodes;
    private final int rows;
    private final int pieceLength;
    private final int[] storedNodes;
    private final int[] recomputedNodes;

    /** Numbers that were too small to be folded into one double, such as exp(−800). */
    private final int[] unfoldedNumbers;

    /** Laid out [piece][place in storedNodes][row]. */
    private final double[][][] stored;

    /** Holds what the nodes {@code wanted} need of the table. */
    DataColumns(Graph graph, int rows, List<double[]> columns, int[] wanted) {
        this.rows = rows;
        nodes = List.copyOf(graph.nodes());
        pieceLength = Kernels.lanesFor(divideRoundingUp(rows, divideRoundingUp(rows, LONGEST_PIECE)));
        int[] ofColumnsOnly = Graph.neededFor(nodes, wanted).stream()
                .filter(node -> graph.usesColumnsOnly(new Graph.Term(1, node)))
                .toArray();
        int[] derived =
                Arrays.stream(ofColumnsOnly).filter(node -> !isColumn(node)).toArray();
        unfoldedNumbers = Graph.neededFor(nodes, wanted).stream()
                .filter(node -> !graph.usesColumns(node) && !graph.usesVariables(node))
                .filter(node -> !nodes.get(node).isConstant())
                .toArray();
        boolean storesDerived = (long) derived.length * rows <= MOST_DERIVED_NUMBERS;
        storedNodes = Arrays.stream(ofColumnsOnly)
                .filter(node -> storesDerived || isColumn(node))
                .toArray();
        recomputedNodes = storesDerived ? new int[0] : derived;
        stored = new double[divideRoundingUp(rows, pieceLength)][][];
        double[][] slots = newSlots();
        double[] work = new double[pieceLength];
        Arrays.setAll(stored, piece -> cut(piece, columns, slots, work));
    }

    int pieces() {
        return stored.length;
    }

    int pieceLength() {
        return pieceLength;
    }

    /** The nodes that the table computes, all of which {@link #load} leaves in the slots. */
    IntStream computedNodes() {
        return Stream.of(unfoldedNumbers, storedNodes, recomputedNodes)
                .flatMapToInt(Arrays::stream)
                .filter(node -> !isColumn(node));
    }

    /** Without the rows that only fill the piece. */
    int rowsIn(int piece) {
        return Math.min(pieceLength, rows - piece * pieceLength);
    }

    /** A place for each node's values in a piece, with the constants filled in and room for what is recomputed. */
    double[][] newSlots() {
        double[][] slots = new double[nodes.size()][];
        for (int node = 0; node < slots.length; node++) {
            FormulaNode each = nodes.get(node);
            if (each.isConstant()) {
                slots[node] = new double[pieceLength];
                Arrays.fill(slots[node], node == 0 ? 1 : each.constant());
            }
        }
        for (int node : unfoldedNumbers) {
            slots[node] = new double[pieceLength];
            derive(node, slots, new double[pieceLength]);
        }
        for (int node : recomputedNodes) {
            slots[node] = new double[pieceLength];
        }
        return slots;
    }

    /** Makes the slots show one piece. The caller must not write to those of the table's nodes. */
    void load(int piece, double[][] slots, double[] work) {
        for (int k = 0; k < storedNodes.length; k++) {
            slots[storedNodes[k]] = stored[piece][k];
        }
        for (int node : recomputedNodes) {
            derive(node, slots, work);
        }
    }

    private double[][] cut(int piece, List<double[]> columns, double[][] slots, double[] work) {
        double[][] values = new double[storedNodes.length][pieceLength];
        for (int k = 0; k < storedNodes.length; k++) {
            int node = storedNodes[k];
            slots[node] = values[k];
            if (isColumn(node)) {
                double[] column = columns.get(nodes.get(node).number());
                Arrays.setAll(values[k], i -> column[Math.min(rows - 1, piece * pieceLength + i)]);
            } else {
                derive(node, slots, work);
            }
        }
        return values;
    }

    private void derive(int index, double[][] slots, double[] work) {
        FormulaNode node = nodes.get(index);
        node.operation().applyKeepingZeros(slots[node.a()], slots[node.b()], node.constant(), slots[index], work);
    }

    private boolean isColumn(int node) {
        return nodes.get(node).operation() == Operation.COLUMN;
    }

    private static int divideRoundingUp(int a, int b) {
        return (a + b - 1) / b;
    }
}
