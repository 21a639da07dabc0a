package ergobench.core.integrator;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Dynamics;
import ergobench.core.api.State;

/**
 * The drift f at one point. It is linear in the gradients of H_x and H_y, so it is kept as those, and they are coupled
 * as the state moves. That saves a pass over memory for each drift.
 */
final class Drift {
    private final Dynamics dynamics;
    private final State gradients;

    Drift(Dynamics dynamics) {
        this.dynamics = dynamics;
        gradients = dynamics.newState();
    }

    void evaluateAt(State z) {
        dynamics.gradientX(z.x(), gradients.x());
        dynamics.gradientY(z.y(), gradients.y());
    }

    /** z += h f + kick */
    void move(State z, double h, State kick) {
        if (dynamics.hasAuxiliary()) {
            ARITHMETIC.addCoupled(z, h, dynamics.gamma(), gradients, kick);
        } else {
            ARITHMETIC.addScaledAndAdd(z.x(), -h, gradients.x(), kick.x(), z.x());
        }
    }

    /** z += h (f − earlier f) */
    void moveByChangeSince(Drift earlier, State z, double h) {
        if (dynamics.hasAuxiliary()) {
            ARITHMETIC.addCoupledDifference(z, h, dynamics.gamma(), gradients, earlier.gradients);
        } else {
            ARITHMETIC.addScaledDifference(z.x(), -h, gradients.x(), earlier.gradients.x(), z.x());
        }
    }
}
