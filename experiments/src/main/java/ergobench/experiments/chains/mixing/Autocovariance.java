package ergobench.experiments.chains.mixing;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The mean autocovariance of some half chains of one length, each about its own mean and divided by that length. */
final class Autocovariance {
    /** Most chains need few lags. Each further pass gives this many times as many. */
    private static final int FIRST_LAGS = 256;

    private static final int GROWTH = 16;

    private final List<ChainSlice> halves;
    private double[] known = new double[0];

    Autocovariance(List<ChainSlice> halves) {
        this.halves = halves;
    }

    double at(int lag) {
        if (lag >= known.length) {
            int wanted = FIRST_LAGS;
            while (wanted <= lag) {
                wanted = Math.multiplyExact(wanted, GROWTH);
            }
            known = upTo(
                    Math.min(wanted, Integer.highestOneBit(2 * halves.get(0).length() - 1)));
        }
        return known[lag];
    }

    /**
     * Each block of so many draws is correlated with itself and the next one, by a Fourier transform of twice its length. So
     * the memory depends on the lags, and not on the chain. The two real series go through one transform, as the parts of a complex one.
     */
    private double[] upTo(int lags) {
        int size = 2 * lags;
        double[][] block = new double[2][size];
        double[][] spectrum = new double[2][size];
        for (ChainSlice half : halves) {
            double mean = half.mean();
            for (int start = 0; start < half.length(); start += lags) {
                for (int i = 0; i < size; i++) {
                    block[1][i] = start + i < half.length() ? half.at(start + i) - mean : 0;
                    block[0][i] = i < lags ? block[1][i] : 0;
                }
                FastFourierTransformer.transformInPlace(block, DftNormalization.STANDARD, TransformType.FORWARD);
                addCrossSpectrum(block[0], block[1], spectrum);
            }
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.stream(spectrum[0], 0, lags)
                .map(sum -> sum / halves.get(0).length() / halves.size())
                .toArray();
    }

    /** From the transform Z of a + ib: A = (Z_k + Z*_−k)/2 and B = (Z_k − Z*_−k)/2i. The cross spectrum is A* B. */
    private static void addCrossSpectrum(double[] real, double[] imaginary, double[][] spectrum) {
        for (int k = 0; k < real.length; k++) {
            int minusK = -k & (real.length - 1);
            double realA = (real[k] + real[minusK]) / 2;
            double imaginaryA = (imaginary[k] - imaginary[minusK]) / 2;
            double realB = (imaginary[k] + imaginary[minusK]) / 2;
            double imaginaryB = (real[minusK] - real[k]) / 2;
            spectrum[0][k] += realA * realB + imaginaryA * imaginaryB;
            spectrum[1][k] += realA * imaginaryB - imaginaryA * realB;
        }
    }
}
