package ergobench.core.formula.careful;

import static ergobench.core.formula.careful.PrecisionCheck.NotCancelled.MOST_SHRINKAGE;
import static ergobench.core.formula.careful.Traits.HUGE;
import static ergobench.core.formula.careful.Traits.TINY;
import static java.lang.Double.POSITIVE_INFINITY;

import ergobench.core.formula.Graph;
import ergobench.core.formula.Graph.FormulaNode;
import ergobench.core.formula.Operation;
import ergobench.core.formula.careful.PrecisionCheck.InRange;
import ergobench.core.formula.careful.PrecisionCheck.NotCancelled;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Chooses the few nodes that need a {@link PrecisionCheck}. Most accidents need none of their own: an overflow usually reaches
 * the result, and an underflow or a cancellation usually leaves a negligible error. So the checks stand where an
 * infinity could vanish, as in 1/∞, and where a small error could be magnified, as in a logarithm or a quotient.
 */
public final class CheckPlan {
    private static final InRange FINITE = new InRange(0, POSITIVE_INFINITY);
    private static final InRange NOT_HUGE = new InRange(0, HUGE);
    private static final InRange NOT_TINY = new InRange(TINY, POSITIVE_INFINITY);
    private static final InRange ALWAYS_FAILS = new InRange(POSITIVE_INFINITY, POSITIVE_INFINITY);

    private final List<FormulaNode> nodes;
    private final Traits[] traits;
    private final Map<Integer, InRange> ranges = new HashMap<>();
    private final Map<Integer, NotCancelled> cancellations = new HashMap<>();

    /** The nodes whose error must be small beside their own size, however small that is. */
    private final BitSet magnified = new BitSet();

    /** For each node, the exponentials that it is computed from. */
    private final BitSet[] exponentials;

    /** {@code summands} are added up over a table, and whoever adds them sees whether they are finite. */
    public CheckPlan(List<FormulaNode> nodes, int[] outputs, int... summands) {
        this.nodes = nodes;
        traits = Traits.of(nodes);
        exponentials = new BitSet[nodes.size()];
        Arrays.setAll(exponentials, this::exponentialsIn);
        Arrays.stream(outputs).forEach(this::requireFinite);
        BitSet needed = Graph.neededFor(nodes, outputs);
        needed.or(Graph.neededFor(nodes, summands));
        for (int index = needed.length() - 1; index > 0; index = needed.previousSetBit(index - 1)) {
            guardOperands(index);
            if (magnified.get(index)) {
                guardDigits(index);
            }
        }
    }

    public PrecisionCheck[] checksOf(int node) {
        return Stream.<PrecisionCheck>concat(
                        Stream.ofNullable(ranges.get(node)), Stream.ofNullable(cancellations.get(node)))
                .toArray(PrecisionCheck[]::new);
    }

    private void guardOperands(int index) {
        FormulaNode node = nodes.get(index);
        switch (node.operation()) {
            case LOG, SQRT, SIGN -> guardNearZero(node.a());
            case POWER, RAISE -> {
                guardNearZero(node.a());
                requireFinite(node.a());
                // A power multiplies the rounding error of its base by the exponent, as in (1 + x/n)^n.
                if (Math.abs(node.constant()) > MOST_SHRINKAGE) {
                    require(index, ALWAYS_FAILS);
                }
            }
            case EXP, TANH, ATAN -> requireFinite(node.a());
            case DIVIDE -> {
                guardNearZero(node.b());
                require(node.b(), NOT_HUGE);
                if (!traits[node.b()].avoidsZero()) {
                    magnified.set(node.a());
                }
            }
            case MULTIPLY -> {
                guardFactor(node.a(), node.b());
                guardFactor(node.b(), node.a());
            }
            case SCALE -> guardScaled(node.a(), node.constant());
            case ADD -> {
                guardScaled(node.b(), node.constant());
                // In cosh²x − sinh²x the terms grow together, and their rounding errors outgrow the difference.
                if (mayCancel(index) && exponentials[node.a()].intersects(exponentials[node.b()])) {
                    cancellations.put(index, new NotCancelled(MOST_SHRINKAGE));
                }
            }
            default -> {}
        }
    }

    /** A large factor magnifies what the other has lost by cancelling or by underflow. */
    private void guardFactor(int factor, int other) {
        if (traits[factor].steep() && factor != other && !traits[other].polynomial()) {
            magnified.set(other);
            if (!isBoundedQuotient(factor)) {
                require(factor, NOT_HUGE);
            }
        }
    }

    private void guardScaled(int node, double factor) {
        if (Math.abs(factor) > HUGE) {
            guardNearZero(node);
        } else if (Math.abs(factor) > MOST_SHRINKAGE) {
            magnified.set(node);
        }
    }

    private void guardNearZero(int node) {
        if (!traits[node].avoidsZero()) {
            magnified.set(node);
            require(node, NOT_TINY);
        }
    }

    /** Follows a magnified node back to the places where it can lose its digits. */
    private void guardDigits(int index) {
        FormulaNode node = nodes.get(index);
        if (traits[index].polynomial() || traits[index].avoidsZero()) {
            return;
        }
        switch (node.operation()) {
            // log(1 + z) is as good as a difference when z is small.
            case LOG -> require(index, new InRange(1 / MOST_SHRINKAGE, POSITIVE_INFINITY));
            case EXP, COS -> {}
            default -> {
                magnified.set(node.a());
                magnified.set(node.b());
                if (mayCancel(index)) {
                    cancellations.put(index, new NotCancelled(0));
                }
            }
        }
    }

    private boolean mayCancel(int index) {
        return nodes.get(index).operation() == Operation.ADD && traits[index].sign() == Traits.Sign.EITHER;
    }

    private boolean isBoundedQuotient(int index) {
        FormulaNode node = nodes.get(index);
        return node.operation() == Operation.DIVIDE && node.a() == 0 && traits[node.b()].avoidsZero();
    }

    /** A polynomial overflows only when its coordinates have diverged. */
    private void requireFinite(int node) {
        if (!traits[node].polynomial()) {
            require(node, FINITE);
        }
    }

    /** What is given, and not computed, has lost nothing. */
    private void require(int index, InRange range) {
        FormulaNode node = nodes.get(index);
        if (!node.isConstant() && node.isComputed()) {
            ranges.merge(index, range, InRange::and);
        }
    }

    private BitSet exponentialsIn(int index) {
        FormulaNode node = nodes.get(index);
        BitSet found = new BitSet();
        if (traits[index].steep()) {
            found.or(exponentials[node.a()]);
            found.or(exponentials[node.b()]);
            found.set(index, node.operation() == Operation.EXP);
        }
        return found;
    }
}
