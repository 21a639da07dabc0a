package ergobench.exact.survey;

import ergobench.core.api.Potential;
import ergobench.core.formula.bounds.Interval;
import ergobench.exact.survey.WellSearch.Well;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a box from {@link BoxSamples}, and from the wells that are known to lie in it. It can miss what neither shows. */
record SampleGauge(Potential potential, double temperature, List<Well> wells, Optional<Well> deepest) implements Gauge {
    /** A valley whose floor lies this many T above the deepest well is not followed. */
    private static final double HOPELESS = 1000;

    private static final int MOST_ZOOMS = 40;

    SampleGauge(Potential potential, double temperature, List<Well> wells) {
        this(potential, temperature, wells, WellSearch.deepest(wells));
    }

    @Override
    public int mostReadings() {
        return 100_000;
    }

    @Override
    public Optional<Relief> read(Box box) {
        BoxSamples samples = new BoxSamples(potential, box);
        double least = floorOf(box, samples);
        double hiddenDepth = 0;
        for (Well well : wells) {
            if (box.contains(well.point())) {
                least = Math.min(least, well.energy());
                hiddenDepth = Math.max(hiddenDepth, samples.leastAround(well.point()) - well.energy());
            }
        }
        if (least == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        Interval energy = new Interval(least, samples.highest());
        boolean isAPlane = box.dimension() == 2;
        if (samples.highest() == Double.POSITIVE_INFINITY) {
            // Beside a wall the samples may have missed most of the region that it encloses.
            int axis = box.axisWithMore(samples.crossesAWall(0) ? 1 : 0, isAPlane && samples.crossesAWall(1) ? 1 : 0);
            return Optional.of(new Relief(energy, Double.POSITIVE_INFINITY, axis));
        }
        double alongFirst = samples.bend(0);
        double alongSecond = isAPlane ? samples.bend(1) : 0;
        // A well that the samples miss counts for more than a smooth bend of its size, since quadrature would miss it
        // too.
        double hiddenBend = samples.perAxis * hiddenDepth;
        return Optional.of(
                hiddenBend > alongFirst + alongSecond
                        ? new Relief(energy, hiddenBend, box.widestAxis())
                        : new Relief(energy, alongFirst + alongSecond, box.axisWithMore(alongFirst, alongSecond)));
    }

    /**
     * How low the energy may be. A steep valley that runs to infinity would always leave room for weight between the
     * samples, so far from the deepest well its floor is found by zooming in.
     */
    private double floorOf(Box box, BoxSamples samples) {
        double floor = samples.least() - samples.possibleDip();
        if (deepest.isEmpty() || !isFarFrom(box, deepest.get())) {
            return floor;
        }
        double hopeless = deepest.get().energy() + HOPELESS * temperature;
        BoxSamples zoomed = samples;
        for (int zoom = 0; zoom < MOST_ZOOMS && floor < hopeless && zoomed.least() > hopeless; zoom++) {
            zoomed = new BoxSamples(potential, zoomed.aroundTheLowest());
            floor = zoomed.least() - zoomed.possibleDip() >= hopeless ? hopeless : floor;
        }
        return floor;
    }

    /** Further than its own width, so that a valley's floor changes only by a small factor across the box. */
    private static boolean isFarFrom(Box box, Well well) {
        double width = box.side(box.widestAxis()).width();
        return IntStream.range(0, box.dimension())
                .anyMatch(
                        axis -> Math.abs(box.side(axis).middle() - well.point().get(axis)) > 1.4 * width);
    }
}
