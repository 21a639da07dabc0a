package ergobench.core.formula.bounds;

import ergobench.core.formula.Graph;
import ergobench.core.formula.Graph.FormulaNode;
import ergobench.core.formula.Graph.Term;
import ergobench.core.formula.Operation;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on an energy in one or two coordinates, by interval arithmetic on its formula. They hold at every
 * point of a box at which the formula has a value, so no well can hide from them. It is immutable.
 *
 * @param axes of each variable. Empty if a term is summed over the coordinates, and not over the rows of a table
 */
public record EnergyBounds(
        List<FormulaNode> nodes, List<Repeated> terms, List<double[]> columns, Optional<int[]> axes) {
    /** A term that occurs once, such as a prior, or once for each row of the table or each coordinate. */
    record Repeated(Term term, int times) {}

    /** The energy over a box, and at its centre. The second is absent if the formula has no value there. */
    public record OverBox(Enclosure everywhere, Optional<Interval> atCentre) {}

    /** How the variables and columns of a formula are read in one of the terms that the energy adds up. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Inputs(Interval[] box, IntUnaryOperator axisOfVariable, int row) {}

    private static final int MOST_ROWS = 2000;

    public static EnergyBounds ofSumOverCoordinates(List<FormulaNode> nodes, int output, int dimension) {
        List<Repeated> terms =
                List.of(new Repeated(Graph.constant(0), 1), new Repeated(new Term(1, output), dimension));
        return new EnergyBounds(nodes, terms, List.of(), Optional.empty());
    }

    public static EnergyBounds ofFormula(List<FormulaNode> nodes, int output, int[] axisOfVariable) {
        return new EnergyBounds(
                nodes, List.of(new Repeated(new Term(1, output), 1)), List.of(), Optional.of(axisOfVariable));
    }

    public static Optional<EnergyBounds> ofSumOverRows(
            List<FormulaNode> nodes, Term prior, Term ofRow, int rows, List<double[]> columns, int[] axisOfVariable) {
        if (rows > MOST_ROWS) {
            return Optional.empty();
        }
        List<double[]> copies = columns.stream().map(double[]::clone).toList();
        List<Repeated> terms = List.of(new Repeated(prior, 1), new Repeated(ofRow, rows));
        return Optional.of(new EnergyBounds(nodes, terms, copies, Optional.of(axisOfVariable)));
    }

    public boolean readsATable() {
        return !columns.isEmpty();
    }

    /** How many operations one box takes. */
    public long cost() {
        return terms.stream()
                .mapToLong(each -> (long) each.times * stepsOf(each.term).length)
                .sum();
    }

    /** The box has one side for each coordinate. Empty if the formula has no value anywhere in it. */
    public Optional<OverBox> over(List<Interval> box) {
        if (box.size() > 2) {
            throw new IllegalArgumentException("bounds need one or two coordinates");
        }
        Interval[] sides = box.toArray(Interval[]::new);
        Interval[] centre = box.stream().map(side -> Interval.of(side.middle())).toArray(Interval[]::new);
        Enclosure total = Enclosure.constant(0);
        Interval atCentre = Interval.ZERO;
        for (Repeated each : terms) {
            Term term = each.term;
            int[] steps = stepsOf(term);
            for (int k = 0; k < each.times; k++) {
                int index = k;
                IntUnaryOperator axisOf = variable -> axes.isPresent() ? axes.get()[variable] : index;
                @Nullable
                NodeBound[] central = evaluate(steps, new Inputs(centre, axisOf, k), new NodeBound[nodes.size()]);
                NodeBound whole = evaluate(steps, new Inputs(sides, axisOf, k), central)[term.node()];
                NodeBound middle = central[term.node()];
                if (whole == null) {
                    return Optional.empty();
                }
                total = total.plus(whole.plain().times(term.factor()));
                atCentre = middle == null || atCentre == null
                        ? null
                        : atCentre.plus(middle.plain().value().times(term.factor()));
            }
        }
        return Optional.of(new OverBox(narrowed(total, atCentre, sides), Optional.ofNullable(atCentre)));
    }

    private int[] stepsOf(Term term) {
        return Graph.neededFor(nodes, term.node()).stream().toArray();
    }

    /** A node is null where it has no value. */
    private @Nullable NodeBound[] evaluate(int[] steps, Inputs inputs, @Nullable NodeBound[] atCentre) {
        @Nullable NodeBound[] bounds = new NodeBound[nodes.size()];
        for (int step : steps) {
            FormulaNode node = nodes.get(step);
            NodeBound bound =
                    step == 0 ? NodeBound.constant(1) : bound(node, bounds[node.a()], bounds[node.b()], inputs);
            if (bound != null && node.operation() == Operation.DIVIDE) {
                bound = asShareOfASum(node, bounds).map(bound::saturatingLike).orElse(bound);
            }
            NodeBound central = atCentre[step];
            bounds[step] = bound == null || central == null
                    ? bound
                    : new NodeBound(
                            narrowed(bound.plain(), central.plain().value(), inputs.box),
                            bound.exponential(),
                            bound.saturation());
        }
        return bounds;
    }

    /** eᵘ/(eᵘ + b) as 1/(1 + b/eᵘ), which shows how close to 1 it is. Empty for any other quotient. */
    private Optional<NodeBound> asShareOfASum(FormulaNode quotient, @Nullable NodeBound[] bounds) {
        FormulaNode sum = nodes.get(quotient.b());
        if (sum.operation() != Operation.ADD || (sum.a() != quotient.a() && sum.b() != quotient.a())) {
            return Optional.empty();
        }
        boolean isFirst = sum.a() == quotient.a();
        NodeBound part = bounds[quotient.a()];
        NodeBound rest = bounds[isFirst ? sum.b() : sum.a()];
        if (part == null || rest == null || part.exponential() == null) {
            return Optional.empty();
        }
        NodeBound ratio = rest.times(part.power(-1)).times(isFirst ? sum.constant() : 1);
        return Optional.of(
                NodeBound.constant(isFirst ? 1 : sum.constant()).plus(ratio).power(-1));
    }

    /** The distance from a side's middle to its farther end. */
    private static double radius(Interval side) {
        return side.minus(Interval.of(side.middle())).magnitude();
    }

    private static Enclosure narrowed(Enclosure bound, @Nullable Interval atCentre, Interval[] box) {
        return atCentre == null
                ? bound
                : bound.narrowedAround(atCentre, radius(box[0]), box.length > 1 ? radius(box[1]) : 0);
    }

    private @Nullable NodeBound bound(FormulaNode node, @Nullable NodeBound a, @Nullable NodeBound b, Inputs inputs) {
        if (a == null || b == null) {
            // As in the sum itself, a column's zero makes a product zero whatever the other factor.
            boolean hasAZero = (a != null && a.isZero()) || (b != null && b.isZero());
            return readsATable() && node.operation() == Operation.MULTIPLY && hasAZero ? NodeBound.constant(0) : null;
        }
        double c = node.constant();
        return switch (node.operation()) {
            case ONE -> NodeBound.constant(1);
            case VARIABLE -> {
                int axis = inputs.axisOfVariable.applyAsInt(node.number());
                yield NodeBound.of(Enclosure.coordinate(axis, inputs.box[axis]));
            }
            case COLUMN -> NodeBound.constant(columns.get(node.number())[inputs.row]);
            case SCALE -> a.times(c);
            case ADD -> a.plus(b.times(c));
            case MULTIPLY -> node.a() == node.b() ? a.power(2) : a.times(b);
            case DIVIDE -> a.times(b.power(-1));
            case POWER -> power(a, c);
            case RAISE -> power(a, exponentIn(b.plain().value()));
            case SQRT -> power(a, 0.5);
            case SIN -> a.sin();
            case COS -> a.cos();
            case EXP -> a.exp();
            case LOG -> a.isNegative() ? null : a.log();
            case TANH -> a.tanh();
            case ATAN -> a.atan();
            case ABS -> a.abs();
            case SIGN -> a.sign();
        };
    }

    /** An exponent from a table that is whole but for rounding counts as whole, so that a negative base has a power. */
    private static double exponentIn(Interval range) {
        double whole = Math.rint(range.middle());
        return range.contains(whole) ? whole : range.middle();
    }

    private static @Nullable NodeBound power(NodeBound base, double exponent) {
        return base.isNegative() && exponent != Math.rint(exponent) ? null : base.power(exponent);
    }
}
