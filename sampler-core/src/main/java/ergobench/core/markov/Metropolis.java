package ergobench.core.markov;

import static ergobench.core.kernel.Kernels.FUNCTIONS;

import ergobench.core.api.Potential;
import ergobench.core.api.Setting;
import ergobench.core.potential.Harmonic;

/** The accept-or-reject step at the end of a Hamiltonian trajectory, lane by lane. */
final class Metropolis {
    private final Setting setting;
    private final Potential kinetic;
    private final double[] position;
    private final double[] momentum;
    private final double[] gradient;
    private final double[] startPosition;
    private final double[] startGradient;
    private final double[] startEnergy;
    private final double[] startKinetic;
    private final double[] endEnergy;
    private final double[] endKinetic;
    private final double[] logUniform;

    Metropolis(Setting setting, double mass, double[] position, double[] momentum, double[] gradient) {
        this.setting = setting;
        this.kinetic = new Harmonic(setting.potential().dimension(), mass);
        this.position = position;
        this.momentum = momentum;
        this.gradient = gradient;
        startPosition = new double[position.length];
        startGradient = new double[position.length];
        startEnergy = new double[setting.lanes()];
        startKinetic = new double[setting.lanes()];
        endEnergy = new double[setting.lanes()];
        endKinetic = new double[setting.lanes()];
        logUniform = new double[setting.lanes()];
        setting.potential().energy(position, startEnergy);
    }

    void rememberStart() {
        System.arraycopy(position, 0, startPosition, 0, position.length);
        System.arraycopy(gradient, 0, startGradient, 0, gradient.length);
        kinetic.energy(momentum, startKinetic);
    }

    void acceptOrGoBack() {
        setting.potential().energy(position, endEnergy);
        kinetic.energy(momentum, endKinetic);
        setting.noise().uniform(logUniform);
        FUNCTIONS.logOfPositive(logUniform, logUniform);
        double temperature = setting.temperature();
        for (int lane = 0; lane < logUniform.length; lane++) {
            double rise = (endEnergy[lane] - startEnergy[lane]) + (endKinetic[lane] - startKinetic[lane]);
            // A trajectory that overflowed is rejected like any other.
            if (Double.isFinite(rise) && rise <= -temperature * logUniform[lane]) {
                startEnergy[lane] = endEnergy[lane];
            } else {
                goBack(lane);
            }
        }
    }

    private void goBack(int lane) {
        setting.countRejection(lane);
        for (int i = lane; i < position.length; i += logUniform.length) {
            position[i] = startPosition[i];
            gradient[i] = startGradient[i];
        }
    }
}
