package ergobench.core.nuts;

/** Consecutive points of a trajectory, as far as the test for a U-turn needs them: the momenta at both ends, and the sum of all. */
final class Stretch {
    private double[] first;
    private double[] last;
    private final double[] sum;

    Stretch(int dimension) {
        first = new double[dimension];
        last = new double[dimension];
        sum = new double[dimension];
    }

    void beOnePoint(double[] momentum) {
        System.arraycopy(momentum, 0, first, 0, sum.length);
        System.arraycopy(momentum, 0, last, 0, sum.length);
        System.arraycopy(momentum, 0, sum, 0, sum.length);
    }

    /** Lets the other end be the one that grows. */
    void reverse() {
        double[] oldFirst = first;
        first = last;
        last = oldFirst;
    }

    /**
     * Takes in the stretch that follows, which is used up. Returns whether the whole has turned back: a stretch has if the
     * momentum at either end no longer points along the sum. Each part is also tried with the nearest point of the
     * other, which catches a turn across the join.
     */
    boolean joinFindsATurn(Stretch next) {
        double wholeAtFirst = 0;
        double wholeAtLast = 0;
        double earlyAtFirst = 0;
        double earlyAtJoin = 0;
        double lateAtJoin = 0;
        double lateAtLast = 0;
        for (int i = 0; i < sum.length; i++) {
            double whole = sum[i] + next.sum[i];
            double early = sum[i] + next.first[i];
            double late = last[i] + next.sum[i];
            wholeAtFirst += whole * first[i];
            wholeAtLast += whole * next.last[i];
            earlyAtFirst += early * first[i];
            earlyAtJoin += early * next.first[i];
            lateAtJoin += late * last[i];
            lateAtLast += late * next.last[i];
            sum[i] = whole;
        }
        double[] spare = last;
        last = next.last;
        next.last = spare;
        return !(wholeAtFirst > 0
                && wholeAtLast > 0
                && earlyAtFirst > 0
                && earlyAtJoin > 0
                && lateAtJoin > 0
                && lateAtLast > 0);
    }
}
