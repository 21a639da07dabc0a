package ergobench.experiments.chains;

import ergobench.core.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The mean autocovariance of an even number of half chains, each about its own mean and divided by its whole length. */
final class Autocovariance {
    /** Most chains need few lags, and up to here direct sums are quicker than a Fourier transform. */
    private static final int DIRECT_LAGS = 256;

    private final List<double[]> halves;
    private double[] known = new double[0];

    Autocovariance(List<double[]> halves) {
        this.halves = halves.stream()
                .map(half -> {
                    double mean = Moments.of(half, half.length).mean();
                    return Arrays.stream(half).map(x -> x - mean).toArray();
                })
                .toList();
    }

    double at(int lag) {
        if (lag >= known.length) {
            known = lag < DIRECT_LAGS
                    ? DoubleStream.concat(
                                    Arrays.stream(known),
                                    IntStream.rangeClosed(known.length, lag).mapToDouble(this::directly))
                            .toArray()
                    : byTransform();
        }
        return known[lag];
    }

    private double directly(int lag) {
        double sum = 0;
        for (double[] half : halves) {
            for (int i = lag; i < half.length; i++) {
                sum += half[i] * half[i - lag];
            }
        }
        return sum / halves.get(0).length / halves.size();
    }

    /** Two real series go through one transform, as the parts of a complex one: its autocovariance is their sum. */
    private double[] byTransform() {
        int n = halves.get(0).length;
        double[] mean = new double[n];
        for (int first = 0; first < halves.size(); first += 2) {
            double[][] data = new double[2][Integer.highestOneBit(2 * n - 1) << 1];
            for (int part = 0; part < 2; part++) {
                System.arraycopy(halves.get(first + part), 0, data[part], 0, n);
            }
            FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
            Arrays.setAll(data[0], i -> data[0][i] * data[0][i] + data[1][i] * data[1][i]);
            Arrays.fill(data[1], 0);
            FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
            Arrays.setAll(mean, lag -> mean[lag] + data[0][lag] / n / halves.size());
        }
        return mean;
    }
}
