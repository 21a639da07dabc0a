package ergobench.core.nuts;

/** One transition of one replica: first its random numbers, and once it has been made, its outcome. */
final class Slot {
    /** The fresh momentum, and afterwards the new position. */
    final double[] vector;

    /** A uniform number, from which all other random choices follow. */
    double seed;

    long calls;
    double step;
    double acceptance;
    boolean diverged;
    boolean reachedTheDepthLimit;
    boolean moved;

    Slot(int dimension) {
        vector = new double[dimension];
    }
}
