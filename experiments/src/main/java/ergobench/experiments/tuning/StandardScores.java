package ergobench.experiments.tuning;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.State;
import ergobench.core.model.Model;
import ergobench.core.simulation.Scored;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.truth.Truth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A target's {@link Truth#quantities} for a block, each as its distance from the true mean in standard deviations. The mean of the squares may follow them. */
final class StandardScores implements Scored {
    private static final int FEWEST_POOLED = 3;

    private final Truth truth;
    private final int lanes;
    private final boolean pooled;
    private final List<Observable> observables;
    private final double[] centres;
    private final double[] row;

    /** A score is its quantity times a factor, plus an offset. A coordinate is taken from its centre. */
    private final double[] factors;

    private final double[] offsets;

    /** With {@code all}, every quantity and the mean of the squares. Otherwise those that are held to a low error. */
    StandardScores(Truth truth, boolean all, Model target, Catalog catalog, int lanes) {
        this.truth = truth;
        this.lanes = lanes;
        int dimension = truth.centres().size();
        List<Truth.Known> quantities =
                truth.quantities().subList(0, all ? truth.quantities().size() : truth.heldToLowError());
        pooled = all && dimension >= FEWEST_POOLED;
        observables = quantities.stream()
                .skip(2L * dimension)
                .map(known -> catalog.observable(new ObservableSpec.BuiltIn(known.name()), target))
                .toList();
        centres = truth.centres().stream().mapToDouble(Double::doubleValue).toArray();
        row = new double[lanes];
        factors =
                quantities.stream().mapToDouble(known -> 1 / known.deviation()).toArray();
        offsets = new double[factors.length];
        Arrays.setAll(
                offsets,
                i -> ((i < dimension ? centres[i] : 0)
                                - quantities.get(i).mean().value())
                        * factors[i]);
    }

    int count() {
        return factors.length + (pooled ? 1 : 0);
    }

    /** Of each score. The mean of the squares has this one if they are independent. */
    List<Double> variances() {
        return IntStream.range(0, count())
                .mapToObj(i -> i < factors.length ? 1 : 1.0 / centres.length)
                .toList();
    }

    @Override
    public void measure(State state, double[] values) {
        if (centres.length > 0) {
            ARITHMETIC.scaleRowsAndSquares(state.x(), centres, factors, offsets, values);
        }
        for (int i = 0; i < observables.size(); i++) {
            int quantity = 2 * centres.length + i;
            observables.get(i).measure(state, row);
            for (int lane = 0; lane < lanes; lane++) {
                values[quantity * lanes + lane] = row[lane] * factors[quantity] + offsets[quantity];
            }
        }
        if (pooled) {
            ARITHMETIC.sumOfRows(values, state.x().length, 2 * state.x().length, row);
            ARITHMETIC.scale(1.0 / centres.length, row, row);
            System.arraycopy(row, 0, values, factors.length * lanes, lanes);
        }
    }

    /** Of a measured mean of the quantity with this index, with the error of its true value added. */
    Estimate bias(int index, Estimate mean) {
        List<Truth.Known> known = truth.quantities();
        // The errors of the squares' true values are mostly shared, so one of them stands for that of their mean.
        Truth.Known reference =
                known.get(index < known.size() ? index : truth.centres().size());
        return new Estimate(
                mean.value(),
                StrictMath.hypot(mean.standardError(), reference.mean().standardError() / reference.deviation()));
    }
}
