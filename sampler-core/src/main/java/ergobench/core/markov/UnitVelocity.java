package ergobench.core.markov;

import static ergobench.core.kernel.Kernels.ARITHMETIC;
import static ergobench.core.kernel.Kernels.FUNCTIONS;

import ergobench.core.api.Potential;
import ergobench.core.api.Setting;
import ergobench.core.model.ParameterException;

/**
 * The velocity u of the microcanonical samplers: for each lane a unit vector in d ≥ 2 dimensions. With g = −∇U/T, e = g/|g| and
 * δ = t |g|/(d − 1), a turn for the time t is
 *
 * <pre>
 *   u ∝ u + e (sinh δ + (e·u)(cosh δ − 1))
 * </pre>
 *
 * and changes the kinetic energy over T by (d − 1) log(cosh δ + (e·u) sinh δ).
 */
final class UnitVelocity {
    private final Setting setting;
    private final int dimension;
    private final double[] u;
    private final double[] work;

    // One number for each lane.
    private final double[] size;
    private final double[] along;
    private final double[] minusDelta;
    private final double[] decay;
    private final double[] scratch;

    /** It has no direction until one is drawn. */
    UnitVelocity(Setting setting) {
        this.setting = setting;
        dimension = setting.potential().dimension();
        u = new double[dimension * setting.lanes()];
        work = new double[u.length];
        size = new double[setting.lanes()];
        along = new double[setting.lanes()];
        minusDelta = new double[setting.lanes()];
        decay = new double[setting.lanes()];
        scratch = new double[setting.lanes()];
    }

    static void requireRoomToTurn(String sampler, Potential target) {
        if (target.dimension() < 2) {
            throw new ParameterException(
                    sampler + " turns a velocity of unit length, so it needs a target in two or more variables",
                    "dynamics");
        }
    }

    void drawAfresh() {
        setting.noise().gaussian(u, 1);
        normalise();
    }

    void shake(double deviation) {
        setting.noise().gaussian(work, deviation);
        ARITHMETIC.addScaled(u, 1, work, u);
        normalise();
    }

    void move(double[] x, double time) {
        ARITHMETIC.addScaled(x, time, u, x);
    }

    /** Times 2ζ, with ζ = exp(−δ), the turn cannot overflow: u ∝ 2ζ u + e (1 − ζ)(1 + ζ + (e·u)(1 − ζ)). */
    void turn(double[] gradient, double time) {
        ARITHMETIC.sumOfProducts(gradient, gradient, size);
        ARITHMETIC.sumOfProducts(gradient, u, along);
        for (int lane = 0; lane < size.length; lane++) {
            size[lane] = Math.sqrt(size[lane]);
            minusDelta[lane] = -time * size[lane] / (setting.temperature() * (dimension - 1));
        }
        FUNCTIONS.exp(minusDelta, decay);
        for (int lane = 0; lane < size.length; lane++) {
            double zeta = decay[lane];
            // e is this factor times the gradient. Where there is no force, there is no turn.
            double toE = size[lane] == 0 ? 0 : -1 / size[lane];
            along[lane] *= toE;
            scratch[lane] = toE * (1 - zeta) * (1 + zeta + along[lane] * (1 - zeta));
        }
        ARITHMETIC.scaleLanes(scratch, gradient, work);
        ARITHMETIC.scale(2, decay, scratch);
        ARITHMETIC.scaleLanes(scratch, u, u);
        ARITHMETIC.addScaled(u, 1, work, u);
        normalise();
    }

    /** Adds what the last turn gave each lane: (d − 1)(δ + log((1 + e·u + (1 − e·u) ζ²)/2)). */
    void addKineticChange(double[] sums) {
        for (int lane = 0; lane < sums.length; lane++) {
            double mixture = (1 + along[lane] + (1 - along[lane]) * decay[lane] * decay[lane]) / 2;
            scratch[lane] = mixture > Double.MIN_NORMAL ? mixture : Double.MIN_NORMAL;
        }
        FUNCTIONS.logOfPositive(scratch, scratch);
        for (int lane = 0; lane < sums.length; lane++) {
            sums[lane] += (dimension - 1) * (scratch[lane] - minusDelta[lane]);
        }
    }

    private void normalise() {
        ARITHMETIC.sumOfProducts(u, u, size);
        for (int lane = 0; lane < size.length; lane++) {
            size[lane] = 1 / Math.sqrt(size[lane]);
        }
        ARITHMETIC.scaleLanes(size, u, u);
    }
}
