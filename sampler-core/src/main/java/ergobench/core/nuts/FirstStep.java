package ergobench.core.nuts;

/** Finds a step to start adapting from. It is doubled or halved until the acceptance of one leapfrog step crosses 0.8. */
final class FirstStep implements Errand {
    private static final double LOG_OF_ACCEPTANCE = StrictMath.log(0.8);

    /** The search gives up outside this range, as on a density that is flat or has a cliff. */
    private static final double LARGEST_STEP = 1e100;

    private static final double SMALLEST_STEP = 1e-100;

    private enum Direction {
        UNKNOWN,
        UP,
        DOWN
    }

    private final Point current;
    private final Point trial;
    private final Dice dice;
    private final Adaptation tuning;
    private Direction direction = Direction.UNKNOWN;
    private double step;
    private double startHamiltonian;

    FirstStep(Point current, Dice dice, Adaptation tuning) {
        this.current = current;
        this.dice = dice;
        this.tuning = tuning;
        trial = new Point(current.position.length);
    }

    void begin() {
        direction = Direction.UNKNOWN;
        step = tuning.step();
    }

    @Override
    public Point nextPoint() {
        trial.placeAt(current);
        for (int i = 0; i < trial.momentum.length; i++) {
            trial.momentum[i] = dice.gaussian();
        }
        startHamiltonian = trial.hamiltonian();
        trial.pushAndMove(step, tuning.scale());
        return trial;
    }

    @Override
    public boolean proceed() {
        trial.push(step, tuning.scale());
        Direction wanted = startHamiltonian - trial.hamiltonian() > LOG_OF_ACCEPTANCE ? Direction.UP : Direction.DOWN;
        if (direction == Direction.UNKNOWN) {
            direction = wanted;
            return false;
        }
        if (wanted != direction || step > LARGEST_STEP || step < SMALLEST_STEP) {
            tuning.startFrom(step);
            return true;
        }
        step = direction == Direction.UP ? 2 * step : step / 2;
        return false;
    }
}
