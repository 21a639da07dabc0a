package ergobench.exact.quadrature;

import ergobench.core.formula.bounds.Interval;
import ergobench.exact.survey.Box;
import ergobench.exact.survey.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Boxes in the plane, sliced at every end that any has along the first coordinate, for one integral inside another. */
final class Slabs {
    private static final int MOST_PIECES = 200_000;

    private final double[] ends;

    /** For each slab, the second sides of the boxes that it crosses. */
    private final List<List<Interval>> crossed = new ArrayList<>();

    Slabs(List<Box> boxes) {
        ends = boxes.stream()
                // Adding zero turns −0 into 0, which would otherwise count as two ends.
                .flatMapToDouble(box ->
                        DoubleStream.of(box.side(0).low() + 0.0, box.side(0).high() + 0.0))
                .distinct()
                .sorted()
                .toArray();
        IntStream.range(1, ends.length).forEach(slab -> crossed.add(new ArrayList<>()));
        int pieces = 0;
        for (Box box : boxes) {
            for (int slab = slabAt(box.side(0).low()); ends[slab] < box.side(0).high(); slab++) {
                crossed.get(slab).add(box.side(1));
                if (++pieces > MOST_PIECES) {
                    throw Survey.tooIntricate();
                }
            }
        }
    }

    /** Along the first coordinate, without the gaps between modes. */
    List<Interval> spans() {
        return IntStream.range(0, crossed.size())
                .filter(slab -> !crossed.get(slab).isEmpty())
                .mapToObj(slab -> new Interval(ends[slab], ends[slab + 1]))
                .toList();
    }

    /** Along the second coordinate, at one value of the first. */
    List<Interval> spansAt(double first) {
        return crossed.get(slabAt(first));
    }

    private int slabAt(double first) {
        int found = Arrays.binarySearch(ends, first + 0.0);
        return Math.max(0, Math.min(crossed.size() - 1, found >= 0 ? found : -found - 2));
    }
}
