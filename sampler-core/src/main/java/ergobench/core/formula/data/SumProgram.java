package ergobench.core.formula.data;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.formula.Graph.FormulaNode;
import ergobench.core.formula.Program;
import ergobench.core.formula.careful.CheckPlan;
import ergobench.core.formula.careful.PrecisionCheck;
import ergobench.core.formula.careful.Traits;
import ergobench.core.formula.data.SumPlan.RowStep;
import ergobench.core.formula.data.SumPlan.Total;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs a {@link SumPlan}. Lanes are taken in groups of a fixed size, and each lane goes through the table on its own, so
 * neither the memory nor a lane's bits depend on the other lanes. A lane that fails a {@link PrecisionCheck} goes through the table
 * again, and hands its doubtful rows to a {@link CarefulSum}. It serves one thread.
 */
final class SumProgram {
    private static final int GROUP = 32;

    private final DataColumns table;
    private final int[] rowOfVariable;
    private final RowStep[] steps;
    private final Total[] sums;
    private final Program beforeRows;
    private final Program afterRows;

    /** These three are laid out [number][lane of the group]. The variables are the coordinates, and then the sums. */
    private final double[] variables;

    private final double[] factors;
    private final double[] outputs;

    private final int[] ownRows;
    private final double[][] slots;
    private final double[] work;
    private final double[][] firstFactors;
    private final double[][] secondFactors;
    private final double[] sumsOfPiece;

    private final PrecisionCheck[][] checksOfSteps;
    private final List<TableCheck> checksOfTable;
    private final CarefulSum careful;
    private final boolean[] doubtfulLanes = new boolean[GROUP];

    /** Read only while a lane is corrected, which clears it first. */
    private final boolean[] doubtfulRows;

    /** The checks of a node that is derived from columns alone. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record TableCheck(int node, int operand, PrecisionCheck[] checks) {}

    SumProgram(List<FormulaNode> nodes, SumPlan plan, DataColumns table, int[] rowOfVariable) {
        this.table = table;
        this.rowOfVariable = rowOfVariable;
        steps = plan.steps().toArray(RowStep[]::new);
        sums = plan.sums().toArray(Total[]::new);
        CheckPlan checks = new CheckPlan(nodes, plan.outputs(), plan.summands());
        beforeRows = new Program(nodes, plan.factors(), checks);
        afterRows = new Program(nodes, plan.outputs(), checks);
        // A step that only copies a factor into every row has been checked before the rows.
        checksOfSteps = Arrays.stream(steps)
                .map(step -> plan.usingColumns().get(step.out()) ? checks.checksOf(step.out()) : new PrecisionCheck[0])
                .toArray(PrecisionCheck[][]::new);
        checksOfTable = table.computedNodes()
                .mapToObj(node -> new TableCheck(node, nodes.get(node).a(), checks.checksOf(node)))
                .filter(check -> check.checks().length > 0)
                .toList();
        careful = new CarefulSum(nodes, plan, rowOfVariable.length);
        doubtfulRows = new boolean[table.pieceLength()];
        int count = Arrays.stream(sums).mapToInt(sum -> sum.variable() + 1).reduce(rowOfVariable.length, Math::max);
        ownRows = IntStream.range(0, count).toArray();
        variables = new double[count * GROUP];
        factors = new double[plan.factors().length * GROUP];
        outputs = new double[plan.outputs().length * GROUP];
        slots = table.newSlots();
        work = new double[table.pieceLength()];
        firstFactors = new double[sums.length][];
        secondFactors = new double[sums.length][];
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
            Arrays.fill(doubtfulLanes, false);
            for (int piece = 0; piece < table.pieces(); piece++) {
                boolean doubtfulTable = load(piece);
                for (int lane = 0; lane < count; lane++) {
                    boolean doubtful = addPiece(lane, table.rowsIn(piece));
                    doubtfulLanes[lane] |= doubtful || doubtfulTable;
                }
            }
            afterRows.runOnRows(variables, ownRows, outputs);
            for (int lane = 0; lane < count; lane++) {
                if (doubtfulLanes[lane] || beforeRows.wasDoubtful(lane) || afterRows.wasDoubtful(lane)) {
                    correct(lane);
                }
            }
            for (int k = 0; k < outputs.length / GROUP; k++) {
                System.arraycopy(outputs, k * GROUP, out, k * lanes + first, count);
            }
        }
    }

    /** Returns whether a row of the piece is doubtful in every lane. */
    private boolean load(int piece) {
        table.load(piece, slots, work);
        boolean doubtful = false;
        for (int i = 0; i < checksOfTable.size(); i++) {
            TableCheck check = checksOfTable.get(i);
            doubtful |= PrecisionCheck.markFailures(
                    check.checks(), slots[check.node()], slots[check.operand()], doubtfulRows);
        }
        return doubtful;
    }

    /** Returns whether a row is doubtful. */
    private boolean addPiece(int lane, int rows) {
        boolean doubtful = runSteps(lane);
        if (!sumQuickly(rows)) {
            sumKeepingZeros(lane, rows);
        }
        for (int k = 0; k < sums.length; k++) {
            variables[sums[k].variable() * GROUP + lane] += sumsOfPiece[k];
            doubtful |= !Double.isFinite(sumsOfPiece[k]);
        }
        return doubtful;
    }

    /** Returns whether a row is doubtful. */
    private boolean runSteps(int lane) {
        boolean doubtful = false;
        for (int i = 0; i < steps.length; i++) {
            RowStep step = steps[i];
            step.operation().apply(slots[step.a()], slots[step.b()], constant(step, lane), slots[step.out()], work);
            if (checksOfSteps[i].length > 0) {
                doubtful |=
                        PrecisionCheck.markFailures(checksOfSteps[i], slots[step.out()], slots[step.a()], doubtfulRows);
            }
        }
        return doubtful;
    }

    /** Returns false if a sum is not a number, which may come from 0 × ∞. */
    private boolean sumQuickly(int rows) {
        for (int k = 0; k < sums.length; k++) {
            firstFactors[k] = slots[sums[k].a()];
            secondFactors[k] = slots[sums[k].b()];
        }
        ARITHMETIC.dots(firstFactors, secondFactors, rows, sumsOfPiece);
        for (double sum : sumsOfPiece) {
            if (Double.isNaN(sum)) {
                return false;
            }
        }
        return true;
    }

    private void correct(int lane) {
        for (int v = 0; v < rowOfVariable.length; v++) {
            if (!Double.isFinite(variables[v * GROUP + lane])) {
                // The lane has diverged, and no care can mend it.
                return;
            }
        }
        careful.start(v -> variables[v * GROUP + lane]);
        for (int piece = 0; piece < table.pieces(); piece++) {
            markDoubtfulRows(piece, lane);
            for (int row = 0; row < table.rowsIn(piece); row++) {
                // Outside the formula's domain, one undefined row spares the work on all the others.
                if (doubtfulRows[row] && !careful.addRow(slots, row) && hasUndefinedOutput(lane)) {
                    return;
                }
            }
            for (int k = 0; k < sums.length; k++) {
                careful.add(k, sumOfTrustedRows(sums[k], table.rowsIn(piece)));
            }
        }
        careful.finish(outputs, lane, GROUP);
    }

    private void markDoubtfulRows(int piece, int lane) {
        // Every row is computed from the factors.
        Arrays.fill(doubtfulRows, beforeRows.wasDoubtful(lane));
        load(piece);
        runSteps(lane);
        for (Total sum : sums) {
            double[] a = slots[sum.a()];
            double[] b = slots[sum.b()];
            for (int row = 0; row < doubtfulRows.length; row++) {
                doubtfulRows[row] |= !(Math.abs(a[row] * b[row]) < Traits.HUGE);
            }
        }
    }

    private double sumOfTrustedRows(Total sum, int rows) {
        double[] a = slots[sum.a()];
        double[] b = slots[sum.b()];
        double total = 0;
        for (int row = 0; row < rows; row++) {
            total += doubtfulRows[row] ? 0 : a[row] * b[row];
        }
        return total;
    }

    private boolean hasUndefinedOutput(int lane) {
        return IntStream.range(0, outputs.length / GROUP).anyMatch(k -> Double.isNaN(outputs[k * GROUP + lane]));
    }

    private void sumKeepingZeros(int lane, int rows) {
        for (RowStep step : steps) {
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

    private double constant(RowStep step, int lane) {
        return step.constant() * factors[step.factor() * GROUP + lane];
    }

    /** A step takes over the array of a node that is no longer needed, which keeps the few in use in the cache. */
    private void shareWorkArrays() {
        int[] lastUse = new int[slots.length];
        for (int i = 0; i < steps.length; i++) {
            lastUse[steps[i].a()] = i;
            lastUse[steps[i].b()] = i;
        }
        for (Total sum : sums) {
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
}
