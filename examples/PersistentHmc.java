import ergobench.core.api.Parameter;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;

/**
 * Horowitz's variant of HMC (Phys. Lett. B 268, 247, 1991). It takes one leapfrog step at a time and renews only a part of
 * the momentum, so that the chain keeps its direction for a time of about 1 / friction. A rejection turns it round.
 */
public record PersistentHmc(@Parameter(value = "The rate at which the momentum is forgotten.", positive = true) double friction) implements Sampler {
    public PersistentHmc() {
        this(1);
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public boolean keepsTime() {
        return true;
    }

    @Override
    public Transition bind(Setting setting, State state) {
        return new Chain(setting, state.x(), StrictMath.exp(-friction * setting.dt()));
    }

    /** One block of replicas. The coordinate c of the replica in lane r is at c * lanes + r. */
    private static final class Chain implements Transition {
        private final Setting setting;
        private final double kept;
        private final double[] x;
        private final double[] momentum;
        private final double[] gradient;
        private final double[] energy;
        private final double[] newX;
        private final double[] newMomentum;
        private final double[] newGradient;
        private final double[] newEnergy;
        private final double[] kick;
        private final double[] dice;

        Chain(Setting setting, double[] x, double kept) {
            this.setting = setting;
            this.kept = kept;
            this.x = x;
            momentum = new double[x.length];
            gradient = new double[x.length];
            energy = new double[setting.lanes()];
            newX = new double[x.length];
            newMomentum = new double[x.length];
            newGradient = new double[x.length];
            newEnergy = new double[setting.lanes()];
            kick = new double[x.length];
            dice = new double[setting.lanes()];
            setting.noise().gaussian(momentum, Math.sqrt(setting.temperature()));
            setting.potential().energyAndGradient(x, energy, gradient);
        }

        @Override
        public void advance() {
            double h = setting.dt();
            setting.noise().gaussian(kick, Math.sqrt(setting.temperature() * (1 - kept * kept)));
            for (int i = 0; i < x.length; i++) {
                momentum[i] = kept * momentum[i] + kick[i];
                newMomentum[i] = momentum[i] - h / 2 * gradient[i];
                newX[i] = x[i] + h * newMomentum[i];
            }
            setting.potential().energyAndGradient(newX, newEnergy, newGradient);
            for (int i = 0; i < x.length; i++) {
                newMomentum[i] -= h / 2 * newGradient[i];
            }
            setting.noise().uniform(dice);
            for (int lane = 0; lane < dice.length; lane++) {
                if (setting.temperature() * StrictMath.log(dice[lane]) < -riseInEnergy(lane)) {
                    accept(lane);
                } else {
                    turnRound(lane);
                }
            }
        }

        private double riseInEnergy(int lane) {
            double rise = newEnergy[lane] - energy[lane];
            for (int i = lane; i < x.length; i += dice.length) {
                rise += (newMomentum[i] * newMomentum[i] - momentum[i] * momentum[i]) / 2;
            }
            return rise;
        }

        private void accept(int lane) {
            energy[lane] = newEnergy[lane];
            for (int i = lane; i < x.length; i += dice.length) {
                x[i] = newX[i];
                momentum[i] = newMomentum[i];
                gradient[i] = newGradient[i];
            }
        }

        private void turnRound(int lane) {
            setting.countRejection(lane);
            for (int i = lane; i < x.length; i += dice.length) {
                momentum[i] = -momentum[i];
            }
        }
    }
}
