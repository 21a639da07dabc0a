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
    private final double deviation;

    /** Drawn only once a scheme asks, so that the others use no random numbers for it. */
    private @Nullable State area;

    private boolean areaIsOfThisStep;

    public CoupledDynamics(Setting setting, @Nullable Potential auxiliary, double gamma) {
        this.setting = setting;
        this.target = setting.potential();
        this.auxiliary = auxiliary;
        this.gamma = gamma;
        deviation = Math.sqrt(2 * setting.temperature() * setting.dt());
    }

    public int dimension() {
        return target.dimension();
    }

    /** Begins a step: writes its √(2T) ΔW. */
    public void drawKick(State kick) {
        setting.noise().kick(kick, deviation);
        areaIsOfThisStep = false;
    }

    @Override
    public void area(State out) {
        if (area == null) {
            area = newState();
        }
        if (!areaIsOfThisStep) {
            setting.noise().area(area, deviation);
            areaIsOfThisStep = true;
        }
        System.arraycopy(area.x(), 0, out.x(), 0, out.x().length);
        System.arraycopy(area.y(), 0, out.y(), 0, out.y().length);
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
