package ergobench.core.formula.data;

import ergobench.core.formula.Graph;
import ergobench.core.formula.Graph.FormulaNode;
import ergobench.core.formula.Operation;
import ergobench.core.formula.careful.CarefulValues;
import ergobench.core.formula.careful.HeadAndTail;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Carries out a {@link SumPlan} for one lane in {@link CarefulValues}. It serves one thread. */
final class CarefulSum {
    private final List<FormulaNode> nodes;
    private final SumPlan plan;
    private final CarefulValues values;
    private final int[] coordinates;
    private final int[] columns;
    private final int[] beforeRows;
    private final int[] inEachRow;
    private final int[] afterRows;
    private final HeadAndTail[] totals;

    CarefulSum(List<FormulaNode> nodes, SumPlan plan, int dimension) {
        this.nodes = nodes;
        this.plan = plan;
        values = new CarefulValues(nodes, plan.keepingZeros());
        BitSet forRows = Graph.neededFor(nodes, plan.summands());
        coordinates = IntStream.range(0, nodes.size())
                .filter(node -> is(node, Operation.VARIABLE) && nodes.get(node).number() < dimension)
                .toArray();
        columns = forRows.stream().filter(node -> is(node, Operation.COLUMN)).toArray();
        beforeRows =
                computed(forRows).filter(node -> !plan.usingColumns().get(node)).toArray();
        inEachRow = computed(forRows).filter(plan.usingColumns()::get).toArray();
        afterRows = computed(Graph.neededFor(nodes, plan.outputs())).toArray();
        totals = new HeadAndTail[plan.sums().size()];
    }

    /** Begins a lane, given the value of each coordinate by its number. */
    void start(IntToDoubleFunction coordinate) {
        for (int node : coordinates) {
            int number = nodes.get(node).number();
            values.set(node, HeadAndTail.of(coordinate.applyAsDouble(number)));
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
            values.set(plan.sums().get(k).node(), totals[k].rounded());
        }
        values.compute(afterRows);
        for (int k = 0; k < plan.outputs().length; k++) {
            outputs[first + k * stride] = values.corrected(plan.outputs()[k], outputs[first + k * stride]);
        }
    }

    private IntStream computed(BitSet among) {
        return among.stream().filter(node -> nodes.get(node).isComputed());
    }

    private boolean is(int node, Operation operation) {
        return nodes.get(node).operation() == operation;
    }
}
