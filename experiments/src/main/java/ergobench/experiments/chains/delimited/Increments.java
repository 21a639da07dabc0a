package ergobench.experiments.chains.delimited;

import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How a column moves from each row of a chain to the next.
 *
 * @param gap the usual step: the mean of those that lie near the median of the first ones
 * @param count the steps that were looked at. None were if the usual step does not rise
 * @param exact those within 0.1% of that median
 * @param uneven the steps that differ from it by more than the rounding of printed times can explain
 * @param firstUneven the row that the first of those ends at
 */
record Increments(double gap, long count, long rising, long falling, long exact, long uneven, OptionalInt firstUneven) {
    private static final int STEPS_FOR_THE_MEDIAN = 1001;
    private static final int FEWEST_TO_TELL = 9;

    /** Each array holds the rows of one chain. */
    static Increments of(Column column, List<int[]> chains) {
        double[] first = chains.stream()
                .flatMapToDouble(rows -> IntStream.range(1, Math.min(rows.length, STEPS_FOR_THE_MEDIAN))
                        .mapToDouble(i -> column.at(rows[i]) - column.at(rows[i - 1])))
                .limit(STEPS_FOR_THE_MEDIAN)
                .sorted()
                .toArray();
        double gap = first.length == 0 ? 0 : first[first.length / 2];
        long count = 0;
        long rising = 0;
        long falling = 0;
        long exact = 0;
        long uneven = 0;
        OptionalInt firstUneven = OptionalInt.empty();
        double sumOfEven = 0;
        // A column whose usual step does not rise is no counter, and need not be gone through.
        for (int[] rows : gap > 0 ? chains : List.<int[]>of()) {
            for (int i = 1; i < rows.length; i++) {
                double step = column.at(rows[i]) - column.at(rows[i - 1]);
                count++;
                rising += step > 0 ? 1 : 0;
                falling += step < 0 ? 1 : 0;
                exact += Math.abs(step - gap) <= 1e-3 * gap ? 1 : 0;
                if (Math.abs(step - gap) <= 0.4 * gap) {
                    sumOfEven += step;
                } else if (uneven++ == 0) {
                    firstUneven = OptionalInt.of(rows[i]);
                }
            }
        }
        double meanGap = count > uneven ? Numbers.round(sumOfEven / (double) (count - uneven), 7) : gap;
        return new Increments(meanGap, count, rising, falling, exact, uneven, firstUneven);
    }

    /** Enough for a column that is named like a step or a time. It may start again for each chain. */
    boolean mostlyRise() {
        return count > 0
                && (double) rising >= 0.6 * (double) count
                && (falling <= 1 || (double) falling <= 0.1 * (double) count);
    }

    /** Enough for a column of any name: no sampled variable does this. */
    boolean areRegular() {
        return count >= FEWEST_TO_TELL && (double) exact >= 0.9 * (double) count;
    }

    /** A first step that is shorter, or a frame that a restart wrote twice, does no harm. */
    boolean areEvenEnough() {
        return gap > 0 && uneven <= Math.max(1, count / 100);
    }
}
