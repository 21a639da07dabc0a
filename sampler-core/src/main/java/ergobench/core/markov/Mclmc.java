package ergobench.core.markov;

import static ergobench.core.kernel.Kernels.ARITHMETIC;
import static ergobench.core.kernel.Kernels.FUNCTIONS;

import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.model.ParameterException;
import ergobench.core.potential.BuiltInObservables;

/**
 * Microcanonical Langevin Monte Carlo. The velocity u is a unit vector in d ≥ 2 dimensions, and there is no Metropolis
 * test. With g = −∇U/T, e = g/|g| and δ = t |g|/(d − 1):
 *
 * <pre>
 *   turn t:   u ∝ u + e (sinh δ + (e·u)(cosh δ − 1))
 *   move t:   x += t u
 *   shake:    u ∝ u + √((exp(h/length) − 1)/d) ξ
 *
 *   one step: shake, turn bh, move h/2, turn (1 − 2b)h, move h/2, turn bh, shake
 * </pre>
 *
 * Two gradients a step.
 */
public record Mclmc(
        @Parameter(value = "The distance over which the velocity is forgotten.", positive = true)
        double length) implements NeedsOfTheTarget {
    /** The share that minimises the leading error, as in Omelyan's scheme. */
    private static final double B = 0.1931833275037836;

    /** Past this h/length, a shake leaves nothing of the old velocity, and a larger one would only overflow. */
    private static final double COMPLETE_SHAKE = 100;

    @Override
    public void requireFit(Potential target) {
        if (target.dimension() < 2) {
            throw new ParameterException(
                    "mclmc turns a velocity of unit length, so it needs a target in two or more variables", "dynamics");
        }
    }

    @Override
    public Transition bind(Setting setting, State state) {
        requireFit(setting.potential());
        return new Flight(setting, state.x());
    }

    private final class Flight implements Transition {
        private final Setting setting;
        private final int dimension;
        private final double shakeSize;
        private final double[] x;
        private final double[] u;
        private final double[] gradient;
        private final double[] work;

        // One number for each lane.
        private final double[] size;
        private final double[] along;
        private final double[] decay;
        private final double[] scratch;

        Flight(Setting setting, double[] x) {
            this.setting = setting;
            this.x = x;
            dimension = setting.potential().dimension();
            shakeSize = Math.sqrt(StrictMath.expm1(Math.min(COMPLETE_SHAKE, setting.dt() / length)) / dimension);
            u = new double[x.length];
            gradient = new double[x.length];
            work = new double[x.length];
            size = new double[setting.lanes()];
            along = new double[setting.lanes()];
            decay = new double[setting.lanes()];
            scratch = new double[setting.lanes()];
            setting.noise().gaussian(u, 1);
            normalise();
            setting.potential().gradient(x, gradient);
        }

        @Override
        public void advance() {
            double h = setting.dt();
            shake();
            turn(B * h);
            move(h / 2);
            turn((1 - 2 * B) * h);
            move(h / 2);
            turn(B * h);
            shake();
        }

        @Override
        public boolean resume() {
            setting.potential().gradient(x, gradient);
            return true;
        }

        private void move(double time) {
            ARITHMETIC.addScaled(x, time, u, x);
            setting.potential().gradient(x, gradient);
        }

        private void shake() {
            setting.noise().gaussian(work, shakeSize);
            ARITHMETIC.addScaled(u, 1, work, u);
            normalise();
        }

        /** Times 2ζ, with ζ = exp(−δ), the turn cannot overflow: u ∝ 2ζ u + e (1 − ζ)(1 + ζ + (e·u)(1 − ζ)). */
        private void turn(double time) {
            dot(gradient, gradient, size);
            dot(gradient, u, along);
            for (int lane = 0; lane < size.length; lane++) {
                size[lane] = Math.sqrt(size[lane]);
                scratch[lane] = -time * size[lane] / (setting.temperature() * (dimension - 1));
            }
            FUNCTIONS.exp(scratch, decay);
            for (int lane = 0; lane < size.length; lane++) {
                double zeta = decay[lane];
                // e is this factor times the gradient. Where there is no force, there is no turn.
                double toE = size[lane] == 0 ? 0 : -1 / size[lane];
                scratch[lane] = toE * (1 - zeta) * (1 + zeta + toE * along[lane] * (1 - zeta));
            }
            for (int row = 0; row < u.length; row += size.length) {
                for (int lane = 0; lane < size.length; lane++) {
                    u[row + lane] = 2 * decay[lane] * u[row + lane] + scratch[lane] * gradient[row + lane];
                }
            }
            normalise();
        }

        private void normalise() {
            dot(u, u, size);
            for (int lane = 0; lane < size.length; lane++) {
                size[lane] = 1 / Math.sqrt(size[lane]);
            }
            for (int row = 0; row < u.length; row += size.length) {
                System.arraycopy(size, 0, work, row, size.length);
            }
            ARITHMETIC.multiply(u, work, u);
        }

        /** Over the coordinates of each lane. */
        private void dot(double[] a, double[] b, double[] sums) {
            ARITHMETIC.multiply(a, b, work);
            BuiltInObservables.sumOfRows(work, sums);
        }
    }
}
