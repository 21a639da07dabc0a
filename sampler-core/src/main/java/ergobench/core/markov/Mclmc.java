package ergobench.core.markov;

import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.api.Setting;
import ergobench.core.api.State;

/**
 * Microcanonical Langevin Monte Carlo. The velocity u is a {@link UnitVelocity}, which the force turns, and there is no Metropolis test.
 *
 * <pre>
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
        UnitVelocity.requireRoomToTurn("mclmc", target);
    }

    @Override
    public Transition bind(Setting setting, State state) {
        requireFit(setting.potential());
        return new Flight(setting, state.x());
    }

    private final class Flight implements Transition {
        private final Setting setting;
        private final double shakeSize;
        private final double[] x;
        private final double[] gradient;
        private final UnitVelocity velocity;

        Flight(Setting setting, double[] x) {
            this.setting = setting;
            this.x = x;
            shakeSize = Math.sqrt(StrictMath.expm1(Math.min(COMPLETE_SHAKE, setting.dt() / length))
                    / setting.potential().dimension());
            gradient = new double[x.length];
            velocity = new UnitVelocity(setting);
            velocity.drawAfresh();
            setting.potential().gradient(x, gradient);
        }

        @Override
        public void advance() {
            double h = setting.dt();
            velocity.shake(shakeSize);
            velocity.turn(gradient, B * h);
            move(h / 2);
            velocity.turn(gradient, (1 - 2 * B) * h);
            move(h / 2);
            velocity.turn(gradient, B * h);
            velocity.shake(shakeSize);
        }

        @Override
        public boolean resume() {
            setting.potential().gradient(x, gradient);
            return true;
        }

        private void move(double time) {
            velocity.move(x, time);
            setting.potential().gradient(x, gradient);
        }
    }
}
