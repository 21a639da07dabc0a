package ergobench.core.formula;

import ergobench.core.formula.Graph.Node;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Runs the nodes that some outputs need, one pass over the lanes for each. It serves one thread. */
final class Program {
    /** Longer arrays are taken in pieces, so that the work arrays stay in the cache. */
    private static final int PIECE = 512;

    private final Node[] nodes;
    private final int[] outputs;
    private final int[] steps;
    private final int[] variables;
    private final double[][] slots;
    private final double[][] own;
    private double[] work = new double[0];

    Program(List<Node> graph, int[] outputs) {
        this.outputs = outputs;
        nodes = graph.toArray(Node[]::new);
        BitSet needed = Graph.neededFor(graph, outputs);
        variables = needed.stream()
                .filter(i -> nodes[i].operation() == Operation.VARIABLE)
                .toArray();
        steps = needed.stream()
                .filter(i -> i > 0 && nodes[i].operation() != Operation.VARIABLE)
                .toArray();
        slots = new double[nodes.length][];
        own = new double[nodes.length][];
    }

    /** Variable v is {@code inputs[v]}, element by element. There is one output. */
    void runElementwise(double[][] inputs, double[] out) {
        if (out.length <= PIECE && steps.length > 0) {
            prepare(out.length);
            for (int node : variables) {
                slots[node] = inputs[numberOf(node)];
            }
            slots[outputs[0]] = out;
            execute();
            return;
        }
        for (int from = 0; from < out.length; from += PIECE) {
            int length = Math.min(PIECE, out.length - from);
            prepare(Math.min(PIECE, out.length));
            for (int node : variables) {
                System.arraycopy(inputs[numberOf(node)], from, slots[node], 0, length);
            }
            execute();
            System.arraycopy(slots[outputs[0]], 0, out, from, length);
        }
    }

    /** Variable v is row {@code rows[v]} of {@code x}, and output k goes to row k of {@code out}. */
    void runOnRows(double[] x, int[] rows, double[] out) {
        int lanes = out.length / outputs.length;
        prepare(lanes);
        for (int node : variables) {
            System.arraycopy(x, rows[numberOf(node)] * lanes, slots[node], 0, lanes);
        }
        execute();
        for (int k = 0; k < outputs.length; k++) {
            System.arraycopy(slots[outputs[k]], 0, out, k * lanes, lanes);
        }
    }

    private int numberOf(int variable) {
        return (int) nodes[variable].constant();
    }

    private void prepare(int length) {
        if (work.length != length) {
            work = new double[length];
            IntStream.concat(IntStream.of(0), IntStream.concat(IntStream.of(variables), IntStream.of(steps)))
                    .forEach(node -> own[node] = new double[length]);
            Arrays.fill(own[0], 1);
            System.arraycopy(own, 0, slots, 0, own.length);
        }
        // A run may have put the caller's arrays in these places.
        for (int node : variables) {
            slots[node] = own[node];
        }
        slots[outputs[0]] = own[outputs[0]];
    }

    private void execute() {
        for (int step : steps) {
            Node node = nodes[step];
            node.operation().apply(slots[node.a()], slots[node.b()], node.constant(), slots[step], work);
        }
    }
}
