package ergobench.exact.moments;

import ergobench.core.api.Estimate;
import ergobench.core.formula.Formula;
import java.math.BigDecimal;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;

/** A Gibbs density in which each coordinate is normal, either by itself or once one other is given. */
public interface Distribution {
    sealed interface Law {}

    record Normal(double mean, double deviation) implements Law {
        /** The value that lies this many standard deviations above the mean. */
        double at(double score) {
            return mean + deviation * score;
        }
    }

    /** Normal for each value of the coordinate {@code parent}, which has a lower row and is itself {@link Normal}. */
    record Conditional(int parent, DoubleFunction<Normal> given) implements Law {}

    Law lawOf(int row);

    /** The mean of a product of coordinates, given as the power of each row. */
    BigDecimal moment(SortedMap<Integer, Integer> powers);

    double temperature();

    /** Where U is quadratic in each of as many normal variables as it has coordinates, each has T/2. */
    default double meanEnergyPerCoordinate() {
        return temperature() / 2;
    }

    /** The variance of the whole U, where each coordinate adds an independent T χ²/2 to it. */
    default double varianceOfEnergy(int dimension) {
        return dimension * temperature() * temperature() / 2;
    }

    /** The average of a formula in one variable, taken over all coordinates too. */
    Estimate meanOverSites(Formula formula);

    default Estimate average(Formula formula, ToIntFunction<String> rowOf) {
        return formula.polynomial(rowOf)
                .map(polynomial -> ExactNumbers.estimate(polynomial.mean(this::moment)))
                .orElseGet(() -> new FormulaIntegral(this, formula, rowOf).average());
    }

    /** {@link #meanOverSites} where all coordinates are like one of two rows, and a share of them like the first. */
    default Estimate meanOverTwoKinds(Formula formula, int firstRow, double share, int secondRow) {
        Estimate first = average(formula, name -> firstRow);
        Estimate second = average(formula, name -> secondRow);
        return new Estimate(
                share * first.value() + (1 - share) * second.value(),
                share * first.standardError() + (1 - share) * second.standardError());
    }
}
