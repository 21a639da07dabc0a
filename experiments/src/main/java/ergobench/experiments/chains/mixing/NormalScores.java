package ergobench.experiments.chains.mixing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The mean and the variance, within each half chain, of the normal scores of the draws' ranks among all of them. Ties share their
 * mean rank. The halves are sorted one by one and then merged, so that no rank or score has to be stored.
 */
final class NormalScores {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Walks through a sorted half, away from a centre. {@code distance} is that of the next draw, and is infinite after the last. */
    private static final class Cursor {
        final int half;
        final double[] sorted;
        final double centre;
        final int direction;
        int index;
        double distance;

        Cursor(int half, double[] sorted, double centre, int first, int direction) {
            this.half = half;
            this.sorted = sorted;
            this.centre = centre;
            this.direction = direction;
            index = first - direction;
            advance();
        }

        void advance() {
            index += direction;
            distance = index >= 0 && index < sorted.length
                    ? direction * (sorted[index] - centre)
                    : Double.POSITIVE_INFINITY;
        }
    }

    final double[] means;
    final double[] variances;

    static NormalScores ofDraws(List<double[]> sortedHalves) {
        return new NormalScores(
                sortedHalves,
                IntStream.range(0, sortedHalves.size()).mapToObj(i -> new Cursor(i, sortedHalves.get(i), 0, 0, 1)));
    }

    static NormalScores ofDistancesFrom(double median, List<double[]> sortedHalves) {
        return new NormalScores(
                sortedHalves, IntStream.range(0, sortedHalves.size()).boxed().flatMap(i -> {
                    double[] sorted = sortedHalves.get(i);
                    int above = countUpTo(median, sorted);
                    return Stream.of(
                            new Cursor(i, sorted, median, above, 1), new Cursor(i, sorted, median, above - 1, -1));
                }));
    }

    /** How many are no larger than x. */
    static int countUpTo(double x, double[] sorted) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private NormalScores(List<double[]> halves, Stream<Cursor> cursors) {
        int length = halves.get(0).length;
        double total = (double) length * halves.size();
        means = new double[halves.size()];
        variances = new double[halves.size()];
        int[] scored = new int[halves.size()];
        int[] tied = new int[halves.size()];
        int[] halvesWithATie = new int[halves.size()];
        Cursor[] heap = cursors.sorted(Comparator.comparingDouble(cursor -> cursor.distance))
                .toArray(Cursor[]::new);
        for (long ranked = 0; ranked < total; ) {
            double value = heap[0].distance;
            long ties = 0;
            int touched = 0;
            for (; heap[0].distance == value; ties++) {
                if (tied[heap[0].half]++ == 0) {
                    halvesWithATie[touched++] = heap[0].half;
                }
                heap[0].advance();
                sink(heap);
            }
            double score = NORMAL.inverseCumulativeProbability((ranked + (ties + 1) / 2.0 - 0.375) / (total + 0.25));
            for (int i = 0; i < touched; i++) {
                // Welford's update, which leaves a half that is constant with no variance at all.
                int half = halvesWithATie[i];
                double gap = score - means[half];
                scored[half] += tied[half];
                means[half] += gap * ((double) tied[half] / scored[half]);
                variances[half] += tied[half] * gap * (score - means[half]);
                tied[half] = 0;
            }
            ranked += ties;
        }
        Arrays.setAll(variances, half -> variances[half] / (length - 1));
    }

    /** Restores the order of a binary heap whose first cursor has advanced. A PriorityQueue would take it out and put it back, at twice the cost. */
    private static void sink(Cursor[] heap) {
        Cursor cursor = heap[0];
        int at = 0;
        for (int child = 1; child < heap.length; child = 2 * at + 1) {
            int nearer = child + 1 < heap.length && heap[child + 1].distance < heap[child].distance ? child + 1 : child;
            if (heap[nearer].distance >= cursor.distance) {
                break;
            }
            heap[at] = heap[nearer];
            at = nearer;
        }
        heap[at] = cursor;
    }
}
