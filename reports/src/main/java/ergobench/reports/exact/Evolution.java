package ergobench.reports.exact;

import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Relaxation;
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
final class Evolution {
    private final Generator generator;
    private final double[][] directions;
    private final DMatrixRMaj reduced;
    private final double length;

    Evolution(Generator generator, int most) {
        this.generator = generator;
        double sigma = 0.5 / generator.rate();
        UnaryOperator<double[]> solve = generator.solver(1, sigma);
        double[][] basis = new double[most][];
        DMatrixRMaj arnoldi = new DMatrixRMaj(most + 1, most);
        double[] next = generator.centred.clone();
        length = Vectors.normalise(next);
        int size = 0;
        for (double rest = 1; size < most && rest > 1e-10; size++) {
            basis[size] = next;
            next = solve.apply(next);
            double[] parts = Vectors.orthogonalise(next, basis, size + 1);
            rest = Vectors.normalise(next);
            for (int k = 0; k <= size + 1; k++) {
                arnoldi.set(k, size, k <= size ? parts[k] : rest);
            }
        }
        directions = Arrays.copyOf(basis, size);
        reduced = CommonOps_DDRM.extract(arnoldi, 0, size, 0, size);
        CommonOps_DDRM.invert(reduced);
        CommonOps_DDRM.add(-1 / sigma, reduced, 1 / sigma, identity(), reduced);
    }

    /** The mean of the observable over the samples of each window, from a starting point. */
    double[] relaxation(Relaxation run, double startX, double startY) {
        double[] atStart = generator.at(startX, startY);
        double[] reading = Arrays.stream(directions)
                .mapToDouble(direction -> length * Vectors.dot(direction, atStart))
                .toArray();
        DMatrixRMaj window = after(run.window());
        DMatrixRMaj now =
                times(meanOver(run.samplesPerWindow(), run.sampleEvery()), times(after(run.sampleEvery()), start()));
        double[] curve = new double[run.windows()];
        for (int i = 0; i < curve.length; i++) {
            curve[i] = generator.mean + Vectors.dot(reading, now.data);
            now = times(window, now);
        }
        return curve;
    }

    /** ρ at each lag, between means over as many samples as the measurement took. */
    double[] autocorrelation(List<Rows.Lag> lags, double sampleEvery) {
        double[] rho = new double[lags.size()];
        DMatrixRMaj stride = identity();
        DMatrixRMaj now = start();
        long span = 0;
        long reached = 0;
        for (int i = 0; i < rho.length; i++) {
            if (lags.get(i).span() != span) {
                span = lags.get(i).span();
                stride = after((double) span * sampleEvery);
                DMatrixRMaj mean = meanOver(span, sampleEvery);
                now = times(mean, times(mean, times(after(sampleEvery), start())));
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
        DMatrixRMaj one = after(step);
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
    private DMatrixRMaj after(double time) {
        int squarings = Math.max(0, Math.min(80, Math.getExponent(time * NormOps_DDRM.inducedP1(reduced)) + 4));
        DMatrixRMaj result = identity();
        for (int n = 9; n > 0; n--) {
            result = times(reduced, result);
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
