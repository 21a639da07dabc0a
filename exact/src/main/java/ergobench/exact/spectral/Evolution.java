package ergobench.exact.spectral;

import ergobench.exact.Lag;
import ergobench.exact.Windows;
import ergobench.exact.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * exp(tL) applied to an observable. L is stiff, so it is first reduced to a small matrix on the Krylov space of
 * (I − σL)⁻¹, which holds the slow motions.
 */
public final class Evolution {
    private final Generator generator;
    private final double[][] directions;
    private final DMatrixRMaj reducedGenerator;
    private final double deviation;

    public Evolution(Generator generator, int mostDirections) {
        this.generator = generator;
        double sigma = 0.5 / generator.rate();
        UnaryOperator<double[]> solve = generator.solver(1, sigma);
        double[][] basis = new double[mostDirections][];
        DMatrixRMaj arnoldi = new DMatrixRMaj(mostDirections + 1, mostDirections);
        double[] next = generator.centred.clone();
        deviation = Vectors.normalise(next);
        int size = 0;
        for (double remainder = 1; size < mostDirections && remainder > 1e-10; size++) {
            basis[size] = next;
            next = solve.apply(next);
            double[] parts = Vectors.orthogonalise(next, basis, size + 1);
            remainder = Vectors.normalise(next);
            for (int k = 0; k <= size + 1; k++) {
                arnoldi.set(k, size, k <= size ? parts[k] : remainder);
            }
        }
        directions = Arrays.copyOf(basis, size);
        reducedGenerator = CommonOps_DDRM.extract(arnoldi, 0, size, 0, size);
        CommonOps_DDRM.invert(reducedGenerator);
        CommonOps_DDRM.add(-1 / sigma, reducedGenerator, 1 / sigma, identity(), reducedGenerator);
    }

    /** The mean of the observable over the samples of each window, from a starting point. */
    public double[] relaxation(Windows windows, double startX, double startY) {
        double[] atStart = generator.at(startX, startY);
        double[] directionsAtStart = Arrays.stream(directions)
                .mapToDouble(direction -> deviation * Vectors.dot(direction, atStart))
                .toArray();
        DMatrixRMaj window = propagator(windows.window());
        DMatrixRMaj atFirstSample = times(propagator(windows.sampleEvery()), start());
        DMatrixRMaj now = times(meanOver(windows.samplesPerWindow(), windows.sampleEvery()), atFirstSample);
        double[] curve = new double[windows.count()];
        for (int i = 0; i < curve.length; i++) {
            curve[i] = generator.mean + Vectors.dot(directionsAtStart, now.data);
            now = times(window, now);
        }
        return curve;
    }

    /** ρ at each lag, between means over as many samples as the measurement took. */
    public double[] autocorrelation(List<Lag> lags, double sampleEvery) {
        double[] rho = new double[lags.size()];
        DMatrixRMaj stride = identity();
        DMatrixRMaj now = start();
        long span = 0;
        long reached = 0;
        for (int i = 0; i < rho.length; i++) {
            if (lags.get(i).span() != span) {
                span = lags.get(i).span();
                stride = propagator((double) span * sampleEvery);
                DMatrixRMaj mean = meanOver(span, sampleEvery);
                now = times(mean, times(mean, times(propagator(sampleEvery), start())));
                reached = 1;
            }
            long wanted = Math.round(lags.get(i).lag() / ((double) span * sampleEvery));
            for (; reached < wanted; reached++) {
                now = times(stride, now);
            }
            rho[i] = wanted == 0 ? 1 : now.get(0);
        }
        return rho;
    }

    /** The mean of exp(k step L) over k from 0 to count − 1, by doubling. */
    private DMatrixRMaj meanOver(long count, double step) {
        DMatrixRMaj one = propagator(step);
        DMatrixRMaj sum = identity();
        DMatrixRMaj power = one;
        for (long bit = Long.highestOneBit(count) >> 1; bit > 0; bit >>= 1) {
            CommonOps_DDRM.addEquals(sum, times(power, sum));
            power = times(power, power);
            if ((count & bit) != 0) {
                CommonOps_DDRM.addEquals(sum, power);
                power = times(power, one);
            }
        }
        CommonOps_DDRM.divide(sum, (double) count);
        return sum;
    }

    /** exp(time L), by Taylor's series on a short time and repeated squaring. */
    private DMatrixRMaj propagator(double time) {
        int squarings =
                Math.max(0, Math.min(80, Math.getExponent(time * NormOps_DDRM.inducedP1(reducedGenerator)) + 4));
        DMatrixRMaj result = identity();
        for (int n = 9; n > 0; n--) {
            result = times(reducedGenerator, result);
            CommonOps_DDRM.add(Math.scalb(time, -squarings) / n, result, identity(), result);
        }
        for (int i = 0; i < squarings; i++) {
            result = times(result, result);
        }
        return result;
    }

    private DMatrixRMaj start() {
        return CommonOps_DDRM.identity(directions.length, 1);
    }

    private DMatrixRMaj identity() {
        return CommonOps_DDRM.identity(directions.length);
    }

    private static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, null);
    }
}
