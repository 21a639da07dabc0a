package ergobench.core.nuts;

import java.util.stream.Stream;

/**
 * One transition of NUTS. The trajectory is doubled at a random end by a subtree of as many leapfrog steps as it has
 * points. It ends when it turns back, or has been doubled too often. A subtree that diverges or turns within itself is
 * thrown away, and ends it too.
 *
 * <pre>
 *   within a subtree:  a point is the candidate with a chance ∝ its weight w = exp(H₀ − H)
 *   on joining:        the candidate is taken with the chance min(1, Σw of the subtree / Σw before)
 * </pre>
 */
final class Trajectory implements Errand {
    /** A step whose H has risen by this much has diverged. */
    private static final double DIVERGENT_RISE = 1000;

    /** Far from equilibrium H can fall by more than this. A weight is capped here, so that sums of weights stay finite. */
    private static final double LARGEST_FALL = 600;

    private final Point current;
    private final Point forwards;
    private final Point backwards;
    private final Point candidate;
    private final Dice dice;
    private final Adaptation tuning;
    private final int maxDepth;
    private final Stretch whole;

    /** The finished parts of the subtree, from the largest down. They stand for the 1 bits of {@link #stepsInSubtree}. */
    private final Stretch[] parts;

    private Point end;
    private double step;
    private double startHamiltonian;
    private double weight;
    private double weightOfSubtree;
    private double acceptanceSum;
    private int depth;
    private int steps;
    private int stepsInSubtree;
    private boolean diverged;
    private boolean moved;

    /** {@code current} is the replica's position, which a transition replaces. */
    Trajectory(Point current, Dice dice, Adaptation tuning, int maxDepth) {
        this.current = current;
        this.dice = dice;
        this.tuning = tuning;
        this.maxDepth = maxDepth;
        int dimension = current.position.length;
        forwards = new Point(dimension);
        backwards = new Point(dimension);
        candidate = new Point(dimension);
        end = forwards;
        whole = new Stretch(dimension);
        parts = Stream.generate(() -> new Stretch(dimension)).limit(maxDepth).toArray(Stretch[]::new);
    }

    /** From the current point, which holds the fresh momentum. */
    void begin() {
        startAt(forwards);
        startAt(backwards);
        whole.beOnePoint(current.momentum);
        end = forwards;
        startHamiltonian = current.hamiltonian();
        weight = 1;
        acceptanceSum = 0;
        depth = 0;
        steps = 0;
        diverged = false;
        moved = false;
        beginSubtree();
    }

    private void startAt(Point edge) {
        edge.placeAt(current);
        System.arraycopy(current.momentum, 0, edge.momentum, 0, edge.momentum.length);
    }

    @SuppressWarnings("ReferenceEquality")
    private void beginSubtree() {
        boolean ahead = dice.uniform() < 0.5;
        Point chosen = ahead ? forwards : backwards;
        if (chosen != end) {
            whole.reverse();
        }
        end = chosen;
        step = ahead ? tuning.step() : -tuning.step();
        stepsInSubtree = 0;
        weightOfSubtree = 0;
    }

    @Override
    public Point nextPoint() {
        end.pushAndMove(step, tuning.scale());
        return end;
    }

    @Override
    public boolean proceed() {
        end.push(step, tuning.scale());
        steps++;
        double rise = end.hamiltonian() - startHamiltonian;
        if (!(rise <= DIVERGENT_RISE)) {
            diverged = true;
            return true;
        }
        weigh(StrictMath.exp(Math.min(LARGEST_FALL, -rise)));
        return addToSubtree() || (stepsInSubtree == 1 << depth && joinSubtree());
    }

    private void weigh(double weightOfPoint) {
        acceptanceSum += Math.min(1, weightOfPoint);
        weightOfSubtree += weightOfPoint;
        if (dice.uniform() * weightOfSubtree < weightOfPoint) {
            candidate.placeAt(end);
        }
    }

    /** Parts of equal size are joined, as a carry runs through a binary counter. Returns whether one of them has turned. */
    private boolean addToSubtree() {
        int top = Integer.bitCount(stepsInSubtree);
        parts[top].beOnePoint(end.momentum);
        stepsInSubtree++;
        for (int joins = Integer.numberOfTrailingZeros(stepsInSubtree); joins > 0; joins--, top--) {
            if (parts[top - 1].joinFindsATurn(parts[top])) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the trajectory ends here. */
    private boolean joinSubtree() {
        if (dice.uniform() * weight < weightOfSubtree) {
            current.placeAt(candidate);
            moved = true;
        }
        weight += weightOfSubtree;
        depth++;
        if (whole.joinFindsATurn(parts[0]) || depth == maxDepth) {
            return true;
        }
        beginSubtree();
        return false;
    }

    /** Notes how the transition went. */
    void reportTo(Slot slot) {
        // The mean of min(1, w) over the steps, which the adaptation steers by.
        slot.acceptance = acceptanceSum / steps;
        slot.diverged = diverged;
        // As Stan counts it: whether it was doubled as often as it may be.
        slot.reachedTheDepthLimit = depth == maxDepth;
        slot.moved = moved;
    }
}
