package ergobench.core.formula.careful;

import ergobench.core.formula.Graph.FormulaNode;
import java.util.List;

/**
 * What is known of a node wherever it is evaluated.
 *
 * @param floor its size is at least this
 * @param polynomial whether it is made by sums and products alone, with numbers of an ordinary size
 * @param steep whether ordinary coordinates can make it huge or tiny, as with an exponential or a pole
 */
public record Traits(Sign sign, double floor, boolean polynomial, boolean steep) {
    /** The product of three numbers between these sizes is still a double. */
    public static final double HUGE = 1e100;

    static final double TINY = 1 / HUGE;

    /** Zero counts as positive and as negative. */
    enum Sign {
        POSITIVE,
        NEGATIVE,
        EITHER;

        Sign times(Sign other) {
            if (this == EITHER || other == EITHER) {
                return EITHER;
            }
            return this == other ? POSITIVE : NEGATIVE;
        }
    }

    /** One for each node. */
    static Traits[] of(List<FormulaNode> nodes) {
        Traits[] traits = new Traits[nodes.size()];
        traits[0] = new Traits(Sign.POSITIVE, 1, true, false);
        for (int index = 1; index < traits.length; index++) {
            FormulaNode node = nodes.get(index);
            traits[index] = of(node, traits[node.a()], traits[node.b()]);
        }
        return traits;
    }

    /** Whether it stays so far from zero that dividing by it cannot magnify a rounding error much. */
    boolean avoidsZero() {
        return floor >= 1e-4;
    }

    private static Traits of(FormulaNode node, Traits a, Traits b) {
        return switch (node.operation()) {
            case ONE, VARIABLE, COLUMN -> new Traits(Sign.EITHER, 0, true, false);
            case SCALE -> a.times(node.constant());
            case ADD -> a.plus(b.times(node.constant()));
            case MULTIPLY ->
                new Traits(
                        node.a() == node.b() ? Sign.POSITIVE : a.sign.times(b.sign),
                        a.floor * b.floor,
                        a.polynomial && b.polynomial,
                        a.steep || b.steep);
            case DIVIDE -> new Traits(a.sign.times(b.sign), 0, false, a.steep || b.steep || !b.avoidsZero());
            case EXP -> new Traits(Sign.POSITIVE, 0, false, true);
            case POWER, RAISE -> new Traits(a.sign == Sign.POSITIVE ? Sign.POSITIVE : Sign.EITHER, 0, false, true);
            case SQRT -> new Traits(Sign.POSITIVE, Math.sqrt(a.floor), false, a.steep);
            case ABS -> new Traits(Sign.POSITIVE, a.floor, a.polynomial, a.steep);
            case LOG, SIN, COS, TANH, ATAN, SIGN -> new Traits(Sign.EITHER, 0, false, false);
        };
    }

    private Traits times(double factor) {
        double size = Math.abs(factor);
        boolean extreme = size > HUGE || (size < TINY && size > 0);
        Sign ofFactor = factor < 0 ? Sign.NEGATIVE : Sign.POSITIVE;
        return new Traits(sign.times(ofFactor), floor * size, polynomial && !extreme, steep || extreme);
    }

    private Traits plus(Traits other) {
        boolean alike = sign == other.sign && sign != Sign.EITHER;
        return new Traits(
                alike ? sign : Sign.EITHER,
                alike ? floor + other.floor : 0,
                polynomial && other.polynomial,
                steep || other.steep);
    }
}
