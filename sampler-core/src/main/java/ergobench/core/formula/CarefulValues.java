package ergobench.core.formula;

import ergobench.core.formula.Graph.Node;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The values of a graph's nodes at one point, in {@link Split} numbers, which neither overflow nor lose a small term.
 * This is slow, so it is kept for the points at which a {@link Check} fails. It serves one thread.
 */
final class CarefulValues {
    /** A fast result that is this close to the careful one is right, and keeps its bits. */
    private static final double AGREEMENT = 1e-9;

    /** Tails that leave less than this share of themselves have cancelled. */
    private static final double CANCELLED = 0x1p-22;

    /** The error of a tail, as a share of it. */
    private static final double TAIL_ROUNDING = 0x1p-40;

    private static final int MOST_ATTEMPTS = 4;

    private final List<Node> nodes;
    private final BitSet keepingZeros;
    private final BitSet rounded = new BitSet();
    private final Split[] values;

    /** In the nodes {@code keepingZeros}, a factor of zero gives zero even if the other is infinite or undefined. */
    CarefulValues(List<Node> nodes, BitSet keepingZeros) {
        this.nodes = nodes;
        this.keepingZeros = keepingZeros;
        values = new Split[nodes.size()];
        Arrays.fill(values, Split.ONE);
        choosePolynomialsToRound();
    }

    /**
     * A number has room for one tail, which the small term of a + b t must not take from 1 + exp(a + b t). So a
     * polynomial is rounded, unless a function needs its tail, as in sqrt(1 + x²) − x.
     */
    private void choosePolynomialsToRound() {
        Traits[] traits = Traits.of(nodes);
        for (int index = 0; index < nodes.size(); index++) {
            Node node = nodes.get(index);
            rounded.set(index, traits[index].polynomial());
            switch (node.operation()) {
                case SQRT, LOG, POWER -> rounded.clear(node.a());
                case DIVIDE -> rounded.clear(node.b());
                default -> {}
            }
        }
    }

    /** Gives a variable or a column its value. */
    void set(int node, Split value) {
        values[node] = value;
    }

    Split get(int node) {
        return values[node];
    }

    /** Computes these nodes, in this order. */
    void compute(int[] steps) {
        for (int step : steps) {
            values[step] = valueOf(step, values, Split.SMALL);
            if (tailsCancelled(step, values)) {
                recoverSmallerTail(step);
            }
        }
    }

    private Split valueOf(int step, Split[] known, Wide small) {
        Node node = nodes.get(step);
        Split a = known[node.a()];
        Split b = known[node.b()];
        Split value = apply(node, a, b, small);
        if (value.isNaN() && keepingZeros.get(step) && hasZeroFactor(node.operation(), a, b)) {
            return Split.ZERO;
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
                .filter(node -> isComputed(nodes.get(node)))
                .toArray();
        Split[] again = values.clone();
        for (int attempt = 0; attempt < MOST_ATTEMPTS && tailsCancelled(step, again); attempt++) {
            Split operand = again[nodes.get(step).a()];
            Wide small = operand.tail().over(operand.head()).times(Split.SMALL);
            small = small.times(Math.signum(small.mantissa()));
            for (int node : path) {
                again[node] = valueOf(node, again, small).roundedFrom(small);
            }
        }
        Wide found = leftOfTails(step, again);
        Wide change = found.plus(leftOfTails(step, values).times(-1));
        if (change.isBelow(TAIL_ROUNDING, tailFromFirstOperand(step, values))) {
            values[step] = isSum(step) ? new Split(found, Wide.ZERO) : new Split(values[step].head(), found);
        }
    }

    private boolean tailsCancelled(int step, Split[] known) {
        Node node = nodes.get(step);
        if (known[node.a()].tail().isZero() || known[node.b()].tail().isZero() || rounded.get(step)) {
            return false;
        }
        return leftOfTails(step, known).isBelow(CANCELLED, tailFromFirstOperand(step, known));
    }

    /** What the first operand's tail adds to a sum, product or quotient. */
    private Wide tailFromFirstOperand(int step, Split[] known) {
        Split a = known[nodes.get(step).a()];
        return isSum(step) ? a.tail() : known[step].head().times(a.tail().over(a.head()));
    }

    /** In a sum the tails matter only if the heads cancel, and then they are all that is left. */
    private Wide leftOfTails(int step, Split[] known) {
        return isSum(step) ? known[step].whole() : known[step].tail();
    }

    private boolean isSum(int step) {
        return nodes.get(step).operation() == Operation.ADD;
    }

    /** Whether the node has operands. The others are given. */
    static boolean isComputed(Node node) {
        return switch (node.operation()) {
            case ONE, VARIABLE, COLUMN -> false;
            default -> true;
        };
    }

    /** The fast value of a node if it is right, and the careful one otherwise. */
    double corrected(int node, double fast) {
        double careful = values[node].toDouble();
        return Double.isFinite(careful) && Math.abs(fast - careful) <= AGREEMENT * Math.abs(careful) ? fast : careful;
    }

    private static boolean hasZeroFactor(Operation operation, Split a, Split b) {
        return operation == Operation.MULTIPLY ? a.isZero() || b.isZero() : operation == Operation.DIVIDE && a.isZero();
    }

    private static Split apply(Node node, Split a, Split b, Wide small) {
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
            case SIGN -> Split.of(a.sign());
            case ONE, VARIABLE, COLUMN -> throw new IllegalStateException(node + " is given, not computed");
        };
    }
}
