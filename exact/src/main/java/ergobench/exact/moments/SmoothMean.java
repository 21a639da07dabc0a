package ergobench.exact.moments;

import ergobench.core.api.Estimate;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.math.Chebyshev;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The mean of a smooth but costly function over evenly spaced places from −1 to 1. Where the places are many, a
 * polynomial through a few values stands in for it.
 */
final class SmoothMean {
    private static final int LOWEST_DEGREE = 32;
    private static final int HIGHEST_DEGREE = 256;
    private static final double GOAL = 1e-10;

    /** Between Chebyshev's points, errors in the values grow by less than this. */
    private static final double ERROR_GROWTH = 5;

    private SmoothMean() {}

    /** There are two places or more. */
    static Estimate over(int places, DoubleFunction<Estimate> function) {
        for (int degree = LOWEST_DEGREE; degree < places; degree *= 2) {
            if (degree > HIGHEST_DEGREE) {
                throw new NoExactAnswer("the mean over the coordinates has not converged");
            }
            Optional<DoubleFunction<Estimate>> standIn = interpolate(function, degree);
            if (standIn.isPresent()) {
                return placeByPlace(places, standIn.get());
            }
        }
        return placeByPlace(places, function);
    }

    /** Empty unless the last quarter of the coefficients has sunk to the goal, or into the noise of the values. */
    private static Optional<DoubleFunction<Estimate>> interpolate(DoubleFunction<Estimate> function, int degree) {
        Chebyshev chebyshev = new Chebyshev(degree);
        double[] values = new double[degree + 1];
        double largest = 0;
        double noise = 0;
        for (int j = 0; j <= degree; j++) {
            Estimate estimate = function.apply(chebyshev.point(j));
            values[j] = estimate.value();
            largest = Math.max(largest, Math.abs(estimate.value()));
            noise = Math.max(noise, estimate.standardError());
        }
        double[] coefficients = new double[degree + 1];
        Arrays.setAll(coefficients, k -> chebyshev.coefficient(values, k));
        double tail = 0;
        for (int k = degree - degree / 4; k <= degree; k++) {
            tail += Math.abs(coefficients[k]);
        }
        double error = 2 * tail + ERROR_GROWTH * noise;
        return tail <= GOAL * largest + noise
                ? Optional.of(place -> new Estimate(Chebyshev.evaluate(coefficients, place), error))
                : Optional.empty();
    }

    private static Estimate placeByPlace(int places, DoubleFunction<Estimate> function) {
        double value = 0;
        double error = 0;
        for (int i = 0; i < places; i++) {
            Estimate estimate = function.apply(2.0 * i / (places - 1) - 1);
            value += estimate.value();
            error += estimate.standardError();
        }
        return new Estimate(value / places, error / places);
    }
}
