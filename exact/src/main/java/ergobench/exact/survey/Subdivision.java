package ergobench.exact.survey;

import ergobench.exact.NoExactAnswer;
import ergobench.exact.math.PointLists;
import ergobench.exact.survey.Gauge.Relief;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Branch and bound. All of space starts as one box, and the box that may hold the most weight is cut in two, until each box
 * is either smooth or certain to hold no weight.
 */
final class Subdivision {
    /** {@code mostWeight} is the logarithm of a bound on ∫ exp(−U/T) over the box. */
    private record WeighedBox(Box box, Relief reading, double mostWeight, int number) {}

    /** The share of the weight, as a depth, that may lie in boxes too narrow to cut. */
    private static final double DEPTH_OF_UNRESOLVED = 20;

    private final Gauge gauge;
    private final double temperature;
    private final Detail detail;
    private final PriorityQueue<WeighedBox> heaviestFirst = new PriorityQueue<>(
            Comparator.comparingDouble(WeighedBox::mostWeight).reversed().thenComparingInt(WeighedBox::number));
    private final List<WeighedBox> finished = new ArrayList<>();
    private final List<WeighedBox> unresolved = new ArrayList<>();

    /** The logarithm of the largest weight that one box is certain to hold. */
    private double certainWeight = Double.NEGATIVE_INFINITY;

    private int readings;

    private Subdivision(Gauge gauge, double temperature, Detail detail) {
        this.gauge = gauge;
        this.temperature = temperature;
        this.detail = detail;
    }

    /** The boxes that hold the weight. Empty if there are more than the gauge can read. */
    static Optional<List<Box>> of(Gauge gauge, int dimension, double temperature, Detail detail) {
        Subdivision subdivision = new Subdivision(gauge, temperature, detail);
        subdivision.consider(Box.everywhere(dimension));
        return subdivision.cutAll() ? Optional.of(subdivision.boxesWithWeight()) : Optional.empty();
    }

    private void consider(Box box) {
        readings++;
        gauge.read(box).ifPresent(reading -> {
            double logVolume = box.logVolume();
            certainWeight = Math.max(certainWeight, logVolume - reading.energy().high() / temperature);
            heaviestFirst.add(
                    new WeighedBox(box, reading, logVolume - reading.energy().low() / temperature, readings));
        });
    }

    private boolean cutAll() {
        while (!heaviestFirst.isEmpty() && !(depthOf(heaviestFirst.element()) > detail.depth)) {
            WeighedBox next = heaviestFirst.remove();
            if (next.box.isFar() && holdsMostOfTheWeight(next)) {
                throw NoExactAnswer.notConfined();
            }
            if (readings > gauge.mostReadings()) {
                return false;
            }
            if (isSmooth(next)) {
                finished.add(next);
            } else {
                cut(next);
            }
        }
        return true;
    }

    /** No box in the queue may hold more than this one, so if its bounds are close, the weight really is there. */
    private boolean holdsMostOfTheWeight(WeighedBox candidate) {
        double range = candidate.reading.energy().width() / temperature;
        return depthOf(candidate) <= 0 && (range < 10 || !candidate.box.canBeCut(candidate.reading.axis()));
    }

    private void cut(WeighedBox candidate) {
        int wanted = candidate.reading.axis();
        // Finite bounds may yet be tightened by cuts along the other side.
        boolean triesOtherSide = !candidate.box.canBeCut(wanted) && Double.isFinite(candidate.mostWeight);
        int axis = triesOtherSide ? candidate.box.dimension() - 1 - wanted : wanted;
        if (candidate.box.canBeCut(axis)) {
            candidate.box.cutAlong(axis).forEach(this::consider);
        } else {
            finished.add(candidate);
            unresolved.add(candidate);
        }
    }

    private boolean isSmooth(WeighedBox candidate) {
        double depth = depthOf(candidate);
        // A steady slope hides nothing, but a long one still needs several panels.
        double bend = candidate.reading.bend() + candidate.reading.energy().width() / 100;
        return Double.isFinite(bend)
                ? bend <= detail.allowedBend(depth) * temperature
                : depth > detail.depthOfRoughBoxes();
    }

    private double depthOf(WeighedBox candidate) {
        return certainWeight - candidate.mostWeight;
    }

    private List<Box> boxesWithWeight() {
        for (WeighedBox candidate : unresolved) {
            // With no lower bound at all, as for sin(x)/x at 0, the box is a single point at which the bounds fail.
            if (Double.isFinite(candidate.mostWeight) && depthOf(candidate) < DEPTH_OF_UNRESOLVED) {
                throw NoExactAnswer.unsure("near " + PointLists.describe(candidate.box.centre())
                        + " the density changes faster than double precision can follow");
            }
        }
        List<Box> boxes = finished.stream()
                .filter(candidate -> !(depthOf(candidate) > detail.depth))
                .map(WeighedBox::box)
                .toList();
        if (boxes.isEmpty()) {
            throw NoExactAnswer.unsure("no point was found at which the energy is finite");
        }
        return boxes;
    }
}
