package ergobench.core.dynamics;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Noise;
import ergobench.core.api.Potential;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import org.jspecify.annotations.Nullable;

/** The generalised dynamics. The gradient method has no H_y, Ohzeki-Ichiki has H_y = U, and the hybrid y²/(2m). */
public final class CoupledDynamics implements Dynamics {
    private final Setting setting;
    private final Potential target;
    private final @Nullable Potential auxiliary;
    private final double gamma;

    public CoupledDynamics(Setting setting, @Nullable Potential auxiliary, double gamma) {
        this.setting = setting;
        this.target = setting.potential();
        this.auxiliary = auxiliary;
        this.gamma = gamma;
    }

    @Override
    public void drift(State z, State drift) {
        target.gradient(z.x(), drift.x());
        if (auxiliary == null) {
            ARITHMETIC.scale(-1, drift.x(), drift.x());
        } else {
            auxiliary.gradient(z.y(), drift.y());
            ARITHMETIC.couple(gamma, drift.x(), drift.y());
        }
    }

    @Override
    public void gradientX(double[] x, double[] gradient) {
        target.gradient(x, gradient);
    }

    @Override
    public void gradientY(double[] y, double[] gradient) {
        if (auxiliary != null) {
            auxiliary.gradient(y, gradient);
        }
    }

    @Override
    public boolean hasAuxiliary() {
        return auxiliary != null;
    }

    @Override
    public double gamma() {
        return gamma;
    }

    @Override
    public double temperature() {
        return setting.temperature();
    }

    @Override
    public State newState() {
        int size = target.dimension() * setting.lanes();
        return new State(new double[size], new double[hasAuxiliary() ? size : 0]);
    }

    @Override
    public Noise noise() {
        return setting.noise();
    }
}
