package ergobench.core.formula;

import ergobench.core.formula.Graph.Node;
import ergobench.core.formula.SumPlan.Step;
import ergobench.core.formula.SumPlan.Sum;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs a {@link SumPlan}. Lanes are taken in groups of a fixed size, and each lane goes through the table on its own, so
 * neither the memory nor a lane's bits depend on the other lanes. It serves one thread.
 */
final class SumProgram {
    private static final int GROUP = 32;

    private final Table table;
    private final int[] rowOfVariable;
    private final Step[] steps;
    private final Sum[] sums;
    private final Program beforeRows;
    private final Program afterRows;

    /** These three are laid out [number][lane of the group]. The variables are the coordinates, and then the sums. */
    private final double[] variables;

    private final double[] factors;
    private final double[] outputs;

    private final int[] ownRows;
    private final double[][] slots;
    private final double[] work;
    private final double[] sumsOfPiece;

    SumProgram(List<Node> nodes, SumPlan plan, Table table, int[] rowOfVariable) {
        this.table = table;
        this.rowOfVariable = rowOfVariable;
        steps = plan.steps().toArray(Step[]::new);
        sums = plan.sums().toArray(Sum[]::new);
        beforeRows = new Program(nodes, unboxed(plan.factors()));
        afterRows = new Program(nodes, unboxed(plan.outputs()));
        int count = Arrays.stream(sums).mapToInt(sum -> sum.variable() + 1).reduce(rowOfVariable.length, Math::max);
        ownRows = IntStream.range(0, count).toArray();
        variables = new double[count * GROUP];
        factors = new double[plan.factors().size() * GROUP];
        outputs = new double[plan.outputs().size() * GROUP];
        slots = table.newSlots();
        work = new double[table.pieceLength()];
        sumsOfPiece = new double[sums.length];
        shareWorkArrays();
    }

    /** Output k goes to row k of {@code out}. */
    void run(double[] x, double[] out) {
        int lanes = x.length / rowOfVariable.length;
        for (int first = 0; first < lanes; first += GROUP) {
            int count = Math.min(GROUP, lanes - first);
            Arrays.fill(variables, 0);
            for (int v = 0; v < rowOfVariable.length; v++) {
                System.arraycopy(x, rowOfVariable[v] * lanes + first, variables, v * GROUP, count);
                // Spare lanes copy a real one: a zero could send the logarithm down its slow path.
                Arrays.fill(variables, v * GROUP + count, (v + 1) * GROUP, variables[v * GROUP]);
            }
            beforeRows.runOnRows(variables, ownRows, factors);
            for (int piece = 0; piece < table.pieces(); piece++) {
                table.load(piece, slots, work);
                for (int lane = 0; lane < count; lane++) {
                    addPiece(lane, table.rowsIn(piece));
                }
            }
            afterRows.runOnRows(variables, ownRows, outputs);
            for (int k = 0; k < outputs.length / GROUP; k++) {
                System.arraycopy(outputs, k * GROUP, out, k * lanes + first, count);
            }
        }
    }

    private void addPiece(int lane, int rows) {
        if (!sumQuickly(lane, rows)) {
            sumKeepingZeros(lane, rows);
        }
        for (int k = 0; k < sums.length; k++) {
            variables[sums[k].variable() * GROUP + lane] += sumsOfPiece[k];
        }
    }

    /** Returns false if a sum is not a number, which may come from 0 × ∞. */
    private boolean sumQuickly(int lane, int rows) {
        for (Step step : steps) {
            step.operation().apply(slots[step.a()], slots[step.b()], constant(step, lane), slots[step.out()], work);
        }
        for (int k = 0; k < sums.length; k++) {
            sumsOfPiece[k] = dot(slots[sums[k].a()], slots[sums[k].b()], rows);
            if (Double.isNaN(sumsOfPiece[k])) {
                return false;
            }
        }
        return true;
    }

    private void sumKeepingZeros(int lane, int rows) {
        for (Step step : steps) {
            double[] a = slots[step.a()];
            double[] b = slots[step.b()];
            if (step.keepsZeros()) {
                step.operation().applyKeepingZeros(a, b, constant(step, lane), slots[step.out()], work);
            } else {
                step.operation().apply(a, b, constant(step, lane), slots[step.out()], work);
            }
        }
        for (int k = 0; k < sums.length; k++) {
            double[] a = slots[sums[k].a()];
            double[] b = slots[sums[k].b()];
            sumsOfPiece[k] = 0;
            for (int i = 0; i < rows; i++) {
                sumsOfPiece[k] += a[i] == 0 || b[i] == 0 ? 0 : a[i] * b[i];
            }
        }
    }

    private double constant(Step step, int lane) {
        return step.constant() * factors[step.factor() * GROUP + lane];
    }

    /** Four running sums, so that one addition need not wait for the last. */
    private static double dot(double[] a, double[] b, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int whole = count & ~3;
        for (int i = 0; i < whole; i += 4) {
            first = Math.fma(a[i], b[i], first);
            second = Math.fma(a[i + 1], b[i + 1], second);
            third = Math.fma(a[i + 2], b[i + 2], third);
            fourth = Math.fma(a[i + 3], b[i + 3], fourth);
        }
        for (int i = whole; i < count; i++) {
            first = Math.fma(a[i], b[i], first);
        }
        return (first + second) + (third + fourth);
    }

    /** A step takes over the array of a node that is no longer needed, which keeps the few in use in the cache. */
    private void shareWorkArrays() {
        int[] lastUse = new int[slots.length];
        for (int i = 0; i < steps.length; i++) {
            lastUse[steps[i].a()] = i;
            lastUse[steps[i].b()] = i;
        }
        for (Sum sum : sums) {
            lastUse[sum.a()] = steps.length;
            lastUse[sum.b()] = steps.length;
        }
        Deque<double[]> free = new ArrayDeque<>();
        BitSet inUse = new BitSet();
        for (int i = 0; i < steps.length; i++) {
            slots[steps[i].out()] = free.isEmpty() ? new double[table.pieceLength()] : free.pop();
            inUse.set(steps[i].out());
            for (int operand : new int[] {steps[i].a(), steps[i].b()}) {
                if (lastUse[operand] == i && inUse.get(operand)) {
                    inUse.clear(operand);
                    free.push(slots[operand]);
                }
            }
        }
    }

    private static int[] unboxed(List<Integer> nodes) {
        return nodes.stream().mapToInt(Integer::intValue).toArray();
    }
}
