package ergobench.exact.moments;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.State;
import ergobench.core.formula.Formula;
import ergobench.core.kernel.Kernels;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.moments.Distribution.Conditional;
import ergobench.exact.moments.Distribution.Law;
import ergobench.exact.moments.Distribution.Normal;
import ergobench.exact.moments.NormalQuadrature.NormalMean;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;

/** The average of a formula by quadrature, over one coordinate or over one inside another. It serves once. */
final class FormulaIntegral {
    /** Relative to the mean of the formula's absolute value: the largest error accepted, and the least claimed. */
    private static final double ACCEPTED = 1e-5;

    private static final double ROUNDING = 1e-12;

    private static final int MOST_INNER_HALVINGS = 2000;
    private static final int MOST_OUTER_HALVINGS = 300;

    /** A few seconds' worth. */
    private static final int MOST_BATCHES = 1_000_000;

    private static final int LANES = Kernels.lanesFor(NormalQuadrature.BATCH);
    private static final String NOT_CONVERGED = "the quadrature has not converged";

    private final Distribution distribution;
    private final boolean freeOfPoles;

    /** The rows that the formula reads, and those that they depend on. The last is integrated first. */
    private final List<Integer> rows;

    private final Observable observable;
    private final State points;
    private final double[] values = new double[LANES];
    private int batches;

    FormulaIntegral(Distribution distribution, Formula formula, ToIntFunction<String> rowOf) {
        this.distribution = distribution;
        freeOfPoles = formula.isFreeOfPoles();
        TreeSet<Integer> involved = new TreeSet<>();
        for (String variable : formula.variables()) {
            int row = rowOf.applyAsInt(variable);
            involved.add(row);
            if (distribution.lawOf(row) instanceof Conditional conditional) {
                involved.add(conditional.parent());
            }
        }
        if (involved.size() > 2) {
            throw new NoExactAnswer(
                    "the formula rests on more than two coordinates, and is not a polynomial that can be multiplied out");
        }
        rows = List.copyOf(involved);
        observable = formula.ofCoordinates(name -> rows.indexOf(rowOf.applyAsInt(name)));
        points = new State(new double[rows.size() * LANES], new double[0]);
    }

    Estimate average() {
        // The lowest row has no parent, or that would be lower still.
        Normal first = (Normal) distribution.lawOf(rows.get(0));
        NormalMean average =
                rows.size() == 1 ? overLastRow(first) : overBothRows(first, distribution.lawOf(rows.get(1)));
        boolean wasSeen = average.magnitude() >= Double.MIN_NORMAL && Double.isFinite(average.magnitude());
        if (!wasSeen || !(average.error() <= ACCEPTED * average.magnitude())) {
            throw new NoExactAnswer(NOT_CONVERGED);
        }
        // An average that symmetry makes zero should read as zero.
        double rounding = ROUNDING * average.magnitude();
        return new Estimate(Math.abs(average.value()) < rounding ? 0 : average.value(), average.error() + rounding);
    }

    private NormalMean overBothRows(Normal first, Law second) {
        DoubleFunction<NormalMean> givenFirst = score -> {
            double value = first.at(score);
            Arrays.fill(points.x(), 0, LANES, value);
            return overLastRow(
                    second instanceof Conditional conditional
                            ? conditional.given().apply(value)
                            : (Normal) second);
        };
        return NormalQuadrature.of(
                scores -> Arrays.stream(scores).mapToObj(givenFirst).toArray(NormalMean[]::new),
                freeOfPoles,
                MOST_OUTER_HALVINGS);
    }

    private NormalMean overLastRow(Normal law) {
        if (!(law.deviation() >= Double.MIN_NORMAL && Double.isFinite(law.deviation()))) {
            throw new NoExactAnswer("a coordinate is too wide or too narrow for double precision");
        }
        return NormalQuadrature.of(scores -> evaluate(law, scores), freeOfPoles, MOST_INNER_HALVINGS);
    }

    private NormalMean[] evaluate(Normal law, double[] scores) {
        if (++batches > MOST_BATCHES) {
            throw new NoExactAnswer(NOT_CONVERGED);
        }
        int lastRow = (rows.size() - 1) * LANES;
        for (int lane = 0; lane < LANES; lane++) {
            points.x()[lastRow + lane] = law.at(scores[Math.min(lane, scores.length - 1)]);
        }
        observable.measure(points, values);
        NormalMean[] results = new NormalMean[scores.length];
        for (int i = 0; i < results.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new NoExactAnswer("the formula is undefined or overflows in part of the target's range");
            }
            results[i] = new NormalMean(values[i], Math.abs(values[i]), 0);
        }
        return results;
    }
}
