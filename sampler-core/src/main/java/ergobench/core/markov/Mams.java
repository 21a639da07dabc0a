package ergobench.core.markov;

import static ergobench.core.kernel.Kernels.FUNCTIONS;

import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import java.util.Arrays;

/**
 * The Metropolis-adjusted microcanonical sampler (arXiv:2503.01707). A transition draws a fresh {@link UnitVelocity}, and takes n steps of
 *
 * <pre>
 *   turn h/2, move h, turn h/2
 * </pre>
 *
 * It accepts their end with the probability min(1, exp(−ΔU/T − ΔK)), where ΔK is the sum of the turns' changes. The number n is drawn anew each
 * time, with the mean length/h, and is at least 1. One gradient a step.
 */
public record Mams(
        @Parameter(value = "The mean length of a trajectory.", required = true, positive = true)
        double length) implements NeedsOfTheTarget {
    @Override
    public void requireFit(Potential target) {
        UnitVelocity.requireRoomToTurn("mams", target);
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Transition bind(Setting setting, State state) {
        requireFit(setting.potential());
        return new Proposals(setting, state.x(), rangeOfSteps(Math.max(1, length / setting.dt())));
    }

    /** The y for which ⌈y r⌉ has this mean, if r is uniform. */
    static double rangeOfSteps(double mean) {
        double whole = Math.floor(2 * mean - 1);
        return whole * (whole + 1) / (2 * (whole + 1 - mean));
    }

    /** The lanes run on together until the longest is done. Each keeps, and is charged for, its own steps only. */
    private static final class Proposals implements Transition {
        private final Setting setting;
        private final double rangeOfSteps;
        private final UnitVelocity velocity;
        private final Place current;
        private final Place moving;
        private final Place proposed;

        // One number for each lane.
        private final double[] steps;
        private final double[] kinetic;
        private final double[] kineticAtTheEnd;
        private final double[] energy;
        private final double[] proposedEnergy;
        private final double[] logUniform;

        /** A block's x, and the gradient there. */
        @SuppressWarnings("ArrayRecordComponent") // Never compared.
        private record Place(double[] x, double[] gradient) {
            void copyTo(Place other) {
                System.arraycopy(x, 0, other.x, 0, x.length);
                System.arraycopy(gradient, 0, other.gradient, 0, x.length);
            }

            void copyLaneTo(Place other, int lane, int lanes) {
                for (int i = lane; i < x.length; i += lanes) {
                    other.x[i] = x[i];
                    other.gradient[i] = gradient[i];
                }
            }
        }

        Proposals(Setting setting, double[] x, double rangeOfSteps) {
            this.setting = setting;
            this.rangeOfSteps = rangeOfSteps;
            velocity = new UnitVelocity(setting);
            current = new Place(x, new double[x.length]);
            moving = new Place(new double[x.length], new double[x.length]);
            proposed = new Place(new double[x.length], new double[x.length]);
            steps = new double[setting.lanes()];
            kinetic = new double[setting.lanes()];
            kineticAtTheEnd = new double[setting.lanes()];
            energy = new double[setting.lanes()];
            proposedEnergy = new double[setting.lanes()];
            logUniform = new double[setting.lanes()];
            setting.potential().energyAndGradient(x, energy, current.gradient);
        }

        @Override
        public void advance() {
            velocity.drawAfresh();
            setting.noise().uniform(steps);
            Arrays.setAll(steps, lane -> Math.ceil(rangeOfSteps * steps[lane]));
            long longest = (long) Arrays.stream(steps).max().orElseThrow();
            current.copyTo(moving);
            Arrays.fill(kinetic, 0);
            for (long taken = 1; taken <= longest; taken++) {
                turnByHalfAStep();
                velocity.move(moving.x, setting.dt());
                setting.uncountedPotential().gradient(moving.x, moving.gradient);
                turnByHalfAStep();
                endLanesAfter(taken);
            }
            acceptOrStay();
        }

        private void turnByHalfAStep() {
            velocity.turn(moving.gradient, setting.dt() / 2);
            velocity.addKineticChange(kinetic);
        }

        private void endLanesAfter(long taken) {
            for (int lane = 0; lane < steps.length; lane++) {
                if ((long) steps[lane] == taken) {
                    moving.copyLaneTo(proposed, lane, steps.length);
                    kineticAtTheEnd[lane] = kinetic[lane];
                    setting.countCalls(lane, taken, 0);
                }
            }
        }

        private void acceptOrStay() {
            setting.potential().energy(proposed.x, proposedEnergy);
            setting.noise().uniform(logUniform);
            FUNCTIONS.logOfPositive(logUniform, logUniform);
            for (int lane = 0; lane < steps.length; lane++) {
                double rise = (proposedEnergy[lane] - energy[lane]) / setting.temperature() + kineticAtTheEnd[lane];
                // A trajectory that overflowed is rejected like any other.
                if (Double.isFinite(rise) && rise <= -logUniform[lane]) {
                    proposed.copyLaneTo(current, lane, steps.length);
                    energy[lane] = proposedEnergy[lane];
                } else {
                    setting.countRejection(lane);
                }
            }
        }
    }
}
