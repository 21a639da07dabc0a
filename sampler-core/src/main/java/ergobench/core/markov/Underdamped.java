package ergobench.core.markov;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Order;
import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.dynamics.AuxiliaryEnergy;
import ergobench.core.potential.Harmonic;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Underdamped Langevin dynamics, with y as the momentum p, by a splitting such as BAOAB. A letter that occurs n times
 * runs for t = h/n each time:
 *
 * <pre>
 *   A:  x += t p/m
 *   B:  p −= t ∇U(x)
 *   O:  p = c p + √((1 − c²) m T) ξ,   c = exp(−friction t)
 * </pre>
 */
public record Underdamped(
        @Parameter(value = "The mass of every coordinate.", positive = true)
        double mass,

        @Parameter(value = "The rate at which the momentum is forgotten.", positive = true)
        double friction,

        @Parameter("The order of the stages A, B and O.") String splitting)
        implements Sampler, AuxiliaryEnergy {
    private static final Pattern SPLITTING = Pattern.compile("(?=.*A)(?=.*B)(?=.*O)[ABO]{3,64}");

    public Underdamped() {
        this(1, 1, "BAOAB");
    }

    public Underdamped {
        splitting = splitting.replaceAll("[\\p{Pd}_\\h]", "").toUpperCase(Locale.ROOT);
        if (!isSplitting(splitting)) {
            throw new IllegalArgumentException(
                    "a splitting has up to 64 of the letters A, B and O, each at least once, such as BAOAB");
        }
    }

    public static boolean isSplitting(String text) {
        return SPLITTING.matcher(text).matches();
    }

    /** A palindrome is of second weak order. */
    public Order order() {
        return new Order(1, new StringBuilder(splitting).reverse().toString().equals(splitting) ? 2 : 1);
    }

    @Override
    public boolean hasAuxiliary() {
        return true;
    }

    @Override
    public Optional<Potential> auxiliaryFor(Potential target) {
        return Optional.of(new Harmonic(target.dimension(), mass));
    }

    @Override
    public boolean keepsTime() {
        return true;
    }

    @Override
    public Transition bind(Setting setting, State state) {
        return new Stages(setting, state);
    }

    private final class Stages implements Transition {
        private final Setting setting;
        private final State state;
        private final State kick;
        private final double[] gradient;
        private final double move;
        private final double push;
        private final double damping;
        private final double deviation;
        private boolean gradientIsCurrent;

        Stages(Setting setting, State state) {
            this.setting = setting;
            this.state = state;
            gradient = new double[state.x().length];
            kick = new State(new double[gradient.length], new double[0]);
            move = timeOf('A') / mass;
            push = timeOf('B');
            damping = StrictMath.exp(-friction * timeOf('O'));
            deviation = Math.sqrt(-StrictMath.expm1(-2 * friction * timeOf('O')) * mass * setting.temperature());
        }

        private double timeOf(char letter) {
            return setting.dt()
                    / (double) splitting.chars().filter(c -> c == letter).count();
        }

        @Override
        public void advance() {
            double[] x = state.x();
            double[] p = state.y();
            for (int stage = 0; stage < splitting.length(); stage++) {
                switch (splitting.charAt(stage)) {
                    case 'A' -> {
                        ARITHMETIC.addScaled(x, move, p, x);
                        gradientIsCurrent = false;
                    }
                    case 'B' -> {
                        if (!gradientIsCurrent) {
                            setting.potential().gradient(x, gradient);
                            gradientIsCurrent = true;
                        }
                        ARITHMETIC.addScaled(p, -push, gradient, p);
                    }
                    default -> {
                        setting.noise().kick(kick, deviation);
                        ARITHMETIC.addScaled(kick.x(), damping, p, p);
                    }
                }
            }
        }
    }
}
