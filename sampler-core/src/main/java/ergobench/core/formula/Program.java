package ergobench.core.formula;

import ergobench.core.formula.Graph.FormulaNode;
import ergobench.core.formula.careful.CarefulValues;
import ergobench.core.formula.careful.CheckPlan;
import ergobench.core.formula.careful.HeadAndTail;
import ergobench.core.formula.careful.PrecisionCheck;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs the nodes that some outputs need, one pass over the lanes for each. A lane that fails a {@link PrecisionCheck} is then
 * computed again in {@link CarefulValues}. It serves one thread.
 */
public final class Program {
    /** Longer arrays are taken in pieces, so that the work arrays stay in the cache. */
    private static final int PIECE = 512;

    private final FormulaNode[] nodes;
    private final int[] outputs;
    private final int[] steps;
    private final int[] variables;
    private final double[][] slots;
    private final double[][] own;
    private final PrecisionCheck[][] checks;
    private final CarefulValues careful;
    private double[] work = new double[0];
    private boolean[] doubtful = new boolean[0];
    private boolean anyDoubtful;

    Program(List<FormulaNode> graph, int[] outputs) {
        this(graph, outputs, new CheckPlan(graph, outputs));
    }

    /** For a part of a larger computation, whose plan says what to check. */
    public Program(List<FormulaNode> graph, int[] outputs, CheckPlan plan) {
        this.outputs = outputs;
        nodes = graph.toArray(FormulaNode[]::new);
        BitSet needed = Graph.neededFor(graph, outputs);
        variables = needed.stream()
                .filter(i -> nodes[i].operation() == Operation.VARIABLE)
                .toArray();
        steps = needed.stream()
                .filter(i -> i > 0 && nodes[i].operation() != Operation.VARIABLE)
                .toArray();
        slots = new double[nodes.length][];
        own = new double[nodes.length][];
        checks = Arrays.stream(steps).mapToObj(plan::checksOf).toArray(PrecisionCheck[][]::new);
        careful = new CarefulValues(graph, new BitSet());
    }

    /** Variable v is {@code inputs[v]}, element by element. There is one output. Returns {@code out}. */
    double[] runElementwise(double[][] inputs, double[] out) {
        if (out.length <= PIECE && steps.length > 0) {
            prepare(out.length);
            for (int node : variables) {
                slots[node] = inputs[nodes[node].number()];
            }
            slots[outputs[0]] = out;
            execute();
            return out;
        }
        for (int from = 0; from < out.length; from += PIECE) {
            int length = Math.min(PIECE, out.length - from);
            prepare(Math.min(PIECE, out.length));
            for (int node : variables) {
                System.arraycopy(inputs[nodes[node].number()], from, slots[node], 0, length);
            }
            execute();
            System.arraycopy(slots[outputs[0]], 0, out, from, length);
        }
        return out;
    }

    /** Variable v is row {@code rows[v]} of {@code x}, and output k goes to row k of {@code out}. */
    public void runOnRows(double[] x, int[] rows, double[] out) {
        int lanes = out.length / outputs.length;
        prepare(lanes);
        for (int node : variables) {
            System.arraycopy(x, rows[nodes[node].number()] * lanes, slots[node], 0, lanes);
        }
        execute();
        for (int k = 0; k < outputs.length; k++) {
            System.arraycopy(slots[outputs[k]], 0, out, k * lanes, lanes);
        }
    }

    /** Whether this lane failed a check in the last call of {@link #runOnRows}. */
    public boolean wasDoubtful(int lane) {
        return doubtful[lane];
    }

    private void prepare(int length) {
        if (work.length != length) {
            work = new double[length];
            doubtful = new boolean[length];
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
        if (anyDoubtful) {
            Arrays.fill(doubtful, false);
            anyDoubtful = false;
        }
        for (int i = 0; i < steps.length; i++) {
            FormulaNode node = nodes[steps[i]];
            double[] a = slots[node.a()];
            double[] out = slots[steps[i]];
            node.operation().apply(a, slots[node.b()], node.constant(), out, work);
            if (checks[i].length > 0) {
                anyDoubtful |= PrecisionCheck.markFailures(checks[i], out, a, doubtful);
            }
        }
        for (int lane = 0; anyDoubtful && lane < doubtful.length; lane++) {
            if (doubtful[lane]) {
                correct(lane);
            }
        }
    }

    private void correct(int lane) {
        for (int node : variables) {
            if (!Double.isFinite(slots[node][lane])) {
                // The lane has diverged, and no care can mend it.
                return;
            }
            careful.set(node, HeadAndTail.of(slots[node][lane]));
        }
        careful.compute(steps);
        for (int node : outputs) {
            slots[node][lane] = careful.corrected(node, slots[node][lane]);
        }
    }
}
