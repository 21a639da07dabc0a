package ergobench.core.nuts;

import java.util.Arrays;

/** The step and the masses of one replica, and how they are tuned during the burn-in. Each mass becomes one over a variance. */
final class Adaptation {
    /** A variance counts as if it had been estimated together with this many draws of the variance below. */
    private static final double PRIOR_DRAWS = 5;

    private static final double PRIOR_VARIANCE = 1e-3;

    private final double targetAcceptance;
    private final long burnIn;
    private final MassWindows windows;
    private final double[] scale;
    private final double[] means;
    private final double[] squares;
    private DualAveraging averaging;
    private double step;
    private double drawsInWindow;
    private long transitions;
    private boolean needsAFirstStep;

    /** With a burn-in of 0 transitions nothing is tuned. Masses of 1 at the temperature T have the scale √T. */
    Adaptation(int dimension, double step, double temperature, double targetAcceptance, long burnIn) {
        this.step = step;
        this.targetAcceptance = targetAcceptance;
        this.burnIn = burnIn;
        windows = MassWindows.of(burnIn);
        scale = new double[dimension];
        Arrays.fill(scale, Math.sqrt(temperature));
        means = new double[dimension];
        squares = new double[dimension];
        averaging = new DualAveraging(targetAcceptance, step);
        needsAFirstStep = burnIn > 0;
    }

    double step() {
        return step;
    }

    /** How far each coordinate moves in unit time at its thermal speed: the root of its estimated variance. */
    double[] scale() {
        return scale;
    }

    /** At the start, and whenever the masses have changed. */
    boolean needsAFirstStep() {
        return needsAFirstStep;
    }

    void startFrom(double firstStep) {
        step = firstStep;
        needsAFirstStep = false;
        // Until the masses first change, Stan centres its search on the step that it was given.
        if (transitions > 0) {
            averaging = new DualAveraging(targetAcceptance, firstStep);
        }
    }

    /** Learns from a transition that has ended at {@code position}. After the burn-in it does nothing. */
    void learn(double acceptance, double[] position) {
        if (transitions >= burnIn) {
            return;
        }
        transitions++;
        step = averaging.learn(acceptance);
        if (windows.cover(transitions)) {
            addDraw(position);
        }
        if (windows.ends().contains(transitions)) {
            setMasses();
        }
        if (transitions == burnIn) {
            step = averaging.finalStep();
        }
    }

    /** Welford's running mean and sum of squares. */
    private void addDraw(double[] position) {
        drawsInWindow++;
        for (int i = 0; i < position.length; i++) {
            double gap = position[i] - means[i];
            means[i] += gap / drawsInWindow;
            squares[i] += gap * (position[i] - means[i]);
        }
    }

    private void setMasses() {
        for (int i = 0; i < scale.length && drawsInWindow > 1; i++) {
            double variance = squares[i] / (drawsInWindow - 1);
            scale[i] = Math.sqrt(
                    (drawsInWindow * variance + PRIOR_DRAWS * PRIOR_VARIANCE) / (drawsInWindow + PRIOR_DRAWS));
        }
        Arrays.fill(means, 0);
        Arrays.fill(squares, 0);
        drawsInWindow = 0;
        needsAFirstStep = true;
    }
}
