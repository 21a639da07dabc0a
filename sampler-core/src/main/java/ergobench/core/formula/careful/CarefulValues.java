package ergobench.core.formula.careful;

import ergobench.core.formula.Graph;
import ergobench.core.formula.Graph.FormulaNode;
import ergobench.core.formula.Operation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The values of a graph's nodes at one point, in {@link HeadAndTail} numbers, which neither overflow nor lose a small term.
 * This is slow, so it is kept for the points at which a {@link PrecisionCheck} fails. It serves one thread.
 */
public final class CarefulValues {
    /** A fast result that is this close to the careful one is right, and keeps its bits. */
    private static final double AGREEMENT = 1e-9;

    /** Tails that leave less than this share of themselves have cancelled. */
    private static final double CANCELLED = 0x1p-22;

    /** The error of a tail, as a share of it. */
    private static final double TAIL_ROUNDING = 0x1p-40;

    private static final int MOST_ATTEMPTS = 4;

    private final List<FormulaNode> nodes;
    private final BitSet keepingZeros;
    private final BitSet rounded = new BitSet();
    private final HeadAndTail[] values;

    /** In the nodes {@code keepingZeros}, a factor of zero gives zero even if the other is infinite or undefined. */
    public CarefulValues(List<FormulaNode> nodes, BitSet keepingZeros) {
        this.nodes = nodes;
        this.keepingZeros = keepingZeros;
        values = new HeadAndTail[nodes.size()];
        Arrays.fill(values, HeadAndTail.ONE);
        choosePolynomialsToRound();
    }

    /**
     * A number has room for one tail, which the small term of a + b t must not take from 1 + exp(a + b t). So a
     * polynomial is rounded, unless a function needs its tail, as in sqrt(1 + x²) − x.
     */
    private void choosePolynomialsToRound() {
        Traits[] traits = Traits.of(nodes);
        for (int index = 0; index < nodes.size(); index++) {
            FormulaNode node = nodes.get(index);
            rounded.set(index, traits[index].polynomial());
            switch (node.operation()) {
                case SQRT, LOG, POWER -> rounded.clear(node.a());
                case DIVIDE -> rounded.clear(node.b());
                default -> {}
            }
        }
    }

    /** Gives a variable or a column its value. */
    public void set(int node, HeadAndTail value) {
        values[node] = value;
    }

    public HeadAndTail get(int node) {
        return values[node];
    }

    /** Computes these nodes, in this order. */
    public void compute(int[] steps) {
        for (int step : steps) {
            values[step] = valueOf(step, values, HeadAndTail.SMALL);
            if (tailsCancelled(step, values)) {
                recoverSmallerTail(step);
            }
        }
    }

    private HeadAndTail valueOf(int step, HeadAndTail[] known, Wide small) {
        FormulaNode node = nodes.get(step);
        HeadAndTail a = known[node.a()];
        HeadAndTail b = known[node.b()];
        HeadAndTail value = apply(node, a, b, small);
        if (value.isNaN() && keepingZeros.get(step) && hasZeroFactor(node.operation(), a, b)) {
            return HeadAndTail.ZERO;
        }
        return rounded.get(step) ? value.rounded() : value;
    }

    /**
     * In (1 + s)/(1 + s + z) with z ≪ s ≪ 1, the tail s swallows z and then cancels. So the node is computed again with
     * every term as large as s rounded into its head, which leaves the tail to z. The new tail is taken only if it
     * lies within the rounding error of the old one.
     */
    private void recoverSmallerTail(int step) {
        int[] path = Graph.neededFor(nodes, step).stream()
                .filter(node -> nodes.get(node).isComputed())
                .toArray();
        HeadAndTail[] again = values.clone();
        for (int attempt = 0; attempt < MOST_ATTEMPTS && tailsCancelled(step, again); attempt++) {
            HeadAndTail operand = again[nodes.get(step).a()];
            Wide small = operand.tail().over(operand.head()).times(HeadAndTail.SMALL);
            small = small.times(Math.signum(small.mantissa()));
            for (int node : path) {
                again[node] = valueOf(node, again, small).roundedFrom(small);
            }
        }
        Wide found = leftOfTails(step, again);
        Wide change = found.plus(leftOfTails(step, values).times(-1));
        if (change.isBelow(TAIL_ROUNDING, tailFromFirstOperand(step, values))) {
            values[step] =
                    isSum(step) ? new HeadAndTail(found, Wide.ZERO) : new HeadAndTail(values[step].head(), found);
        }
    }

    private boolean tailsCancelled(int step, HeadAndTail[] known) {
        FormulaNode node = nodes.get(step);
        if (known[node.a()].tail().isZero() || known[node.b()].tail().isZero() || rounded.get(step)) {
            return false;
        }
        return leftOfTails(step, known).isBelow(CANCELLED, tailFromFirstOperand(step, known));
    }

    /** What the first operand's tail adds to a sum, product or quotient. */
    private Wide tailFromFirstOperand(int step, HeadAndTail[] known) {
        HeadAndTail a = known[nodes.get(step).a()];
        return isSum(step) ? a.tail() : known[step].head().times(a.tail().over(a.head()));
    }

    /** In a sum the tails matter only if the heads cancel, and then they are all that is left. */
    private Wide leftOfTails(int step, HeadAndTail[] known) {
        return isSum(step) ? known[step].whole() : known[step].tail();
    }

    private boolean isSum(int step) {
        return nodes.get(step).operation() == Operation.ADD;
    }

    /** The fast value of a node if it is right, and the careful one otherwise. */
    public double corrected(int node, double fast) {
        double careful = values[node].toDouble();
        return Double.isFinite(careful) && Math.abs(fast - careful) <= AGREEMENT * Math.abs(careful) ? fast : careful;
    }

    private static boolean hasZeroFactor(Operation operation, HeadAndTail a, HeadAndTail b) {
        return operation == Operation.MULTIPLY ? a.isZero() || b.isZero() : operation == Operation.DIVIDE && a.isZero();
    }

    private static HeadAndTail apply(FormulaNode node, HeadAndTail a, HeadAndTail b, Wide small) {
        return switch (node.operation()) {
            case SCALE -> a.times(node.constant());
            case ADD -> a.plus(b.times(node.constant()), small);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case POWER -> a.power(node.constant());
            case RAISE -> a.power(b.toDouble());
            case SIN -> a.sin();
            case COS -> a.cos();
            case EXP -> a.exp();
            case LOG -> a.log();
            case SQRT -> a.sqrt();
            case TANH -> a.tanh();
            case ATAN -> a.atan();
            case ABS -> a.times(a.sign());
            case SIGN -> HeadAndTail.of(a.sign());
            case ONE, VARIABLE, COLUMN -> throw new IllegalStateException(node + " is given, not computed");
        };
    }
}
