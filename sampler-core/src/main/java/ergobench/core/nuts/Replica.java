package ergobench.core.nuts;

import java.util.stream.Stream;

/**
 * The chain of one lane. A transition is up to three tasks in turn: to evaluate the potential where the chain has been
 * placed, to find a first step, and the trajectory.
 */
final class Replica {
    private final Point current;
    private final Dice dice = new Dice();
    private final Adaptation tuning;
    private final FirstStep firstStep;
    private final Trajectory trajectory;
    private final Errand evaluation;
    private final Slot[] slots;

    private Errand task;
    private boolean evaluated;
    private boolean underWay;
    private long transitions;

    /** Transition n lies in slot n modulo {@code slotCount}. */
    Replica(int dimension, Adaptation tuning, int maxDepth, int slotCount) {
        this.tuning = tuning;
        current = new Point(dimension);
        firstStep = new FirstStep(current, dice, tuning);
        trajectory = new Trajectory(current, dice, tuning, maxDepth);
        evaluation = new Evaluation(current);
        task = evaluation;
        slots = Stream.generate(() -> new Slot(dimension)).limit(slotCount).toArray(Slot[]::new);
    }

    private record Evaluation(Point nextPoint) implements Errand {
        @Override
        public boolean proceed() {
            return true;
        }
    }

    /** The number that it has finished. */
    long transitions() {
        return transitions;
    }

    Slot slot(long transition) {
        return slots[(int) (transition % slots.length)];
    }

    /** Between transitions, the position may be written here. */
    double[] newPosition() {
        evaluated = false;
        return current.position;
    }

    /** The point whose energy and gradient it needs next. */
    Point nextPoint() {
        if (!underWay) {
            underWay = true;
            slot(transitions).calls = 0;
            dice.seed(slot(transitions).seed);
            task = beginNextTask();
        }
        return task.nextPoint();
    }

    /** Goes on once they have been written to that point. */
    @SuppressWarnings("ReferenceEquality")
    void proceed() {
        slot(transitions).calls++;
        if (task.proceed()) {
            if (task == trajectory) {
                finishTransition(slot(transitions));
            } else {
                task = beginNextTask();
            }
        }
    }

    private Errand beginNextTask() {
        if (!evaluated) {
            evaluated = true;
            return evaluation;
        }
        if (tuning.needsAFirstStep()) {
            firstStep.begin();
            return firstStep;
        }
        System.arraycopy(slot(transitions).vector, 0, current.momentum, 0, current.momentum.length);
        trajectory.begin();
        return trajectory;
    }

    private void finishTransition(Slot slot) {
        System.arraycopy(current.position, 0, slot.vector, 0, slot.vector.length);
        slot.step = tuning.step();
        trajectory.reportTo(slot);
        tuning.learn(slot.acceptance, current.position);
        transitions++;
        underWay = false;
    }
}
