package ergobench.core.formula.data;

import ergobench.core.formula.Graph;
import ergobench.core.formula.Graph.Node;
import ergobench.core.formula.Operation;
import ergobench.core.formula.careful.CarefulValues;
import ergobench.core.formula.careful.HeadAndTail;
import ergobench.core.formula.data.SumPlan.Sum;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Carries out a {@link SumPlan} for one lane in {@link CarefulValues}. It serves one thread. */
final class CarefulSum {
    private final List<Node> nodes;
    private final SumPlan plan;
    private final CarefulValues values;
    private final int[] coordinates;
    private final int[] columns;
    private final int[] beforeRows;
    private final int[] inEachRow;
    private final int[] afterRows;
    private final HeadAndTail[] totals;

    CarefulSum(List<Node> nodes, SumPlan plan, int dimension) {
        this.nodes = nodes;
        this.plan = plan;
        values = new CarefulValues(nodes, plan.keepingZeros());
        BitSet forRows = Graph.neededFor(nodes, plan.summands());
        BitSet forOutputs = Graph.neededFor(
                nodes, plan.outputs().stream().mapToInt(Integer::intValue).toArray());
        BitSet all = new BitSet();
        all.set(0, nodes.size());
        coordinates = select(all, node -> is(node, Operation.VARIABLE) && numberOf(node) < dimension);
        columns = select(forRows, node -> is(node, Operation.COLUMN));
        beforeRows =
                select(forRows, node -> isComputed(node) && !plan.usingColumns().get(node));
        inEachRow =
                select(forRows, node -> isComputed(node) && plan.usingColumns().get(node));
        afterRows = select(forOutputs, this::isComputed);
        totals = new HeadAndTail[plan.sums().size()];
    }

    /** Begins a lane, given the value of each coordinate by its number. */
    void start(IntToDoubleFunction coordinate) {
        for (int node : coordinates) {
            values.set(node, HeadAndTail.of(coordinate.applyAsDouble(numberOf(node))));
        }
        values.compute(beforeRows);
        Arrays.fill(totals, HeadAndTail.ZERO);
    }

    /** Adds one row of the piece that the slots show to every sum. Returns false if that makes a sum undefined. */
    boolean addRow(double[][] slots, int row) {
        for (int node : columns) {
            values.set(node, HeadAndTail.of(slots[node][row]));
        }
        values.compute(inEachRow);
        boolean defined = true;
        for (int k = 0; k < totals.length; k++) {
            totals[k] = totals[k].plus(values.get(plan.sums().get(k).summand()));
            defined &= !totals[k].isNaN();
        }
        return defined;
    }

    /** Adds to sum k the share of rows that needed no care. */
    void add(int k, double share) {
        totals[k] = totals[k].plus(HeadAndTail.of(share));
    }

    /** Corrects the lane's outputs, of which number k is at {@code first + k * stride}. */
    void finish(double[] outputs, int first, int stride) {
        for (int k = 0; k < totals.length; k++) {
            Sum sum = plan.sums().get(k);
            values.set(sum.node(), totals[k].rounded());
        }
        values.compute(afterRows);
        for (int k = 0; k < plan.outputs().size(); k++) {
            outputs[first + k * stride] = values.corrected(plan.outputs().get(k), outputs[first + k * stride]);
        }
    }

    private boolean isComputed(int node) {
        return CarefulValues.isComputed(nodes.get(node));
    }

    private boolean is(int node, Operation operation) {
        return nodes.get(node).operation() == operation;
    }

    private int numberOf(int variable) {
        return (int) nodes.get(variable).constant();
    }

    private static int[] select(BitSet nodes, IntPredicate wanted) {
        return nodes.stream().filter(wanted).toArray();
    }
}
