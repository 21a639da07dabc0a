package ergobench.experiments.tuning;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The exact statistics of a linear scheme in one normal mode of a Gaussian, with the curvature k and T = 1. A step is written out on linear forms in
 * x, y, the two half kicks that were kept from the last step, and four fresh normal numbers.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LinearScheme(String name, double h, double[] parameters) {
    private static final int KEPT = 4;
    private static final int TERMS = 8;

    /** The autocovariance of x is {@code variance} at lag 0, and Σ weight × root^(t − 1) at a lag t ≥ 1. */
    record Mode(double variance, Complex[] roots, Complex[] weights) {
        /** Over the lags from 1 on. */
        double sum() {
            return weights[0]
                    .divide(Complex.ONE.subtract(roots[0]))
                    .add(weights[1].divide(Complex.ONE.subtract(roots[1])))
                    .getReal();
        }

        double sumOfProductsWith(Mode other) {
            double sum = 0;
            for (int a = 0; a < 2; a++) {
                for (int b = 0; b < 2; b++) {
                    sum += weights[a]
                            .multiply(other.weights[b])
                            .divide(Complex.ONE.subtract(roots[a].multiply(other.roots[b])))
                            .getReal();
                }
            }
            return sum;
        }
    }

    int callsPerStep() {
        return name.equals("heun") || name.equals("shark") ? 2 : 1;
    }

    /** Empty if the scheme is unstable. */
    Optional<Mode> mode(double k) {
        RealMatrix step = MatrixUtils.createRealMatrix(
                Stream.of(step(k)).map(RealVector::toArray).toArray(double[][]::new));
        RealMatrix map = step.getSubMatrix(0, KEPT - 1, 0, KEPT - 1);
        double trace = map.getEntry(0, 0) + map.getEntry(1, 1);
        double determinant = map.getEntry(0, 0) * map.getEntry(1, 1) - map.getEntry(0, 1) * map.getEntry(1, 0);
        Complex gap = new Complex(trace * trace - 4 * determinant, 1e-14).sqrt();
        Complex[] roots = {gap.add(trace).divide(2), gap.negate().add(trace).divide(2)};
        if (Math.max(roots[0].abs(), roots[1].abs()) > 1 - 1e-10) {
            return Optional.empty();
        }
        RealMatrix noise = step.getSubMatrix(0, KEPT - 1, KEPT, TERMS - 1);
        RealMatrix covariance = stationary(map, noise.multiply(noise.transpose()));
        RealMatrix later = map.multiply(covariance);
        double first = later.getEntry(0, 0);
        Complex weight = roots[1].multiply(-first)
                .add(map.multiply(later).getEntry(0, 0))
                .divide(gap);
        return Optional.of(new Mode(covariance.getEntry(0, 0), roots, new Complex[] {
            weight, weight.negate().add(first)
        }));
    }

    /** Σ Fⁿ Q Fⁿᵀ, by doubling. Plain arrays make a whole search take a second. */
    private static RealMatrix stationary(RealMatrix map, RealMatrix noise) {
        double[][] sum = noise.getData();
        double[][] power = map.getData();
        while (Math.abs(power[0][0])
                        + Math.abs(power[0][1])
                        + Math.abs(power[1][0])
                        + Math.abs(power[1][1])
                        + Math.abs(power[0][2])
                > 1e-7) {
            double[][] once = new double[KEPT][KEPT];
            double[][] squared = new double[KEPT][KEPT];
            for (int i = 0; i < KEPT * KEPT * KEPT; i++) {
                int row = i / (KEPT * KEPT);
                int inner = i / KEPT % KEPT;
                int column = i % KEPT;
                once[row][column] += power[row][inner] * sum[inner][column];
                squared[row][column] += power[row][inner] * power[inner][column];
            }
            for (int i = 0; i < KEPT * KEPT * KEPT; i++) {
                sum[i / (KEPT * KEPT)][i % KEPT] +=
                        once[i / (KEPT * KEPT)][i / KEPT % KEPT] * power[i % KEPT][i / KEPT % KEPT];
            }
            power = squared;
        }
        return new Array2DRowRealMatrix(sum, false);
    }

    private static RealVector term(int index) {
        RealVector form = new ArrayRealVector(TERMS);
        form.setEntry(index, 1);
        return form;
    }

    private static RealVector plus(RealVector a, double factor, RealVector b) {
        return a.combine(1, factor, b);
    }

    private RealVector[] step(double k) {
        RealVector none = new ArrayRealVector(TERMS);
        RealVector x = term(0);
        RealVector y = term(1);
        if (name.equals("BAOAB")) {
            double kept = Math.exp(-parameters[0] * h);
            y = plus(y, -h * k / 2, x);
            x = plus(x, h / 2, y);
            y = y.combine(kept, Math.sqrt(1 - kept * kept), term(4));
            x = plus(x, h / 2, y);
            return new RealVector[] {x, plus(y, -h * k / 2, x), none, none};
        }
        double gamma = parameters[0];
        double mass = parameters[1];
        UnaryOperator<RealVector[]> drift = z -> new RealVector[] {
            z[0].combine(-h * k, h * gamma / mass, z[1]), z[0].combine(-h * gamma * k, -h / mass, z[1])
        };
        RealVector[] kick = {term(4).mapMultiply(Math.sqrt(2 * h)), term(5).mapMultiply(Math.sqrt(2 * h))};
        RealVector[] half = {kick[0].mapMultiply(0.5), kick[1].mapMultiply(0.5)};
        RealVector[] z = {x, y};
        RealVector[] guess = sum(sum(z, 1, drift.apply(z)), 1, kick);
        RealVector[] heun = sum(sum(sum(z, 0.5, drift.apply(z)), 0.5, drift.apply(guess)), 1, kick);
        RealVector[] area = drift.apply(
                new RealVector[] {term(6).mapMultiply(Math.sqrt(h / 6)), term(7).mapMultiply(Math.sqrt(h / 6))});
        RealVector[] next = switch (name) {
            case "euler-maruyama" -> guess;
            case "heun" -> heun;
            case "shark" -> sum(sum(heun, 1, area), 0.5, drift.apply(area));
            case "leimkuhler-matthews" -> sum(sum(guess, -1, half), 1, new RealVector[] {term(2), term(3)});
            default -> {
                RealVector middle = plus(x, h * gamma / (2 * mass), y);
                RealVector turned = plus(y, -h * gamma * k / 2, middle);
                RealVector lastY =
                        plus(turned.mapMultiply(1 - h / mass).add(term(3)).add(half[1]), -h * gamma * k / 2, middle);
                yield new RealVector[] {
                    plus(middle.mapMultiply(1 - h * k).add(term(2)).add(half[0]), h * gamma / (2 * mass), lastY), lastY
                };
            }
        };
        return new RealVector[] {next[0], next[1], half[0], half[1]};
    }

    private static RealVector[] sum(RealVector[] a, double factor, RealVector[] b) {
        return new RealVector[] {plus(a[0], factor, b[0]), plus(a[1], factor, b[1])};
    }
}
