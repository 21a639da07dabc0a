package ergobench.exact.survey;

import ergobench.core.api.Potential;
import ergobench.core.formula.bounds.Interval;
import ergobench.exact.EdgeSearch;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.math.PointLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Points whose own energies show weight: the lowest of those that a run visited and those of a plain {@link EvenGrid}. A survey
 * that contradicts one is refused, so that a fault in the bounds cannot drop a region in silence.
 */
final class KnownWeight {
    private static final int POINTS_ON_A_LINE = 64;
    private static final int POINTS_ON_A_SIDE = 10;

    private record WeightyPoint(List<Double> position, double energy) {}

    private final List<WeightyPoint> points;
    private final double temperature;

    KnownWeight(Potential potential, double temperature, List<List<Double>> visited) {
        this.temperature = temperature;
        List<List<Double>> positions = new ArrayList<>(visited);
        positions.addAll(gridPoints(potential, temperature));
        double[] energy = PointLists.energies(potential, positions);
        double least = Arrays.stream(energy).filter(Double::isFinite).min().orElse(0);
        points = IntStream.range(0, energy.length)
                .filter(i -> Double.isFinite(energy[i]) && energy[i] - least < EdgeSearch.RISE * temperature)
                .mapToObj(i -> new WeightyPoint(positions.get(i), energy[i]))
                .toList();
    }

    /** Throws if the bounds that were read over a box miss the energy of a point inside. */
    void requireWithin(Box box, Optional<Gauge.Relief> reading) {
        for (WeightyPoint point : points) {
            if (box.contains(point.position)
                    && !(reading.isPresent() && holds(reading.get().energy(), point))) {
                throw NoExactAnswer.unsure(
                        "the bounds on the formula contradict its value at " + PointLists.describe(point.position));
            }
        }
    }

    void requireCoveredBy(Survey survey) {
        for (WeightyPoint point : points) {
            if (survey.depthOf(point.energy) < EdgeSearch.RISE
                    && survey.boxes().stream().noneMatch(box -> box.contains(point.position))) {
                throw NoExactAnswer.unsure(
                        "the search for the weight has missed that at " + PointLists.describe(point.position));
            }
        }
    }

    /** The energy at a point is rounded, and is only promised to nine digits. */
    private boolean holds(Interval bounds, WeightyPoint point) {
        double slack = 0.01 * temperature + 1e-8 * Math.abs(point.energy);
        return bounds.low() - slack <= point.energy && point.energy <= bounds.high() + slack;
    }

    private static List<List<Double>> gridPoints(Potential potential, double temperature) {
        int dimension = potential.dimension();
        if (dimension == 2 && Survey.boundsOf(potential).isEmpty()) {
            // The scans of a plane are slow for a large table, and a sampled survey makes scans of its own.
            return List.of();
        }
        return EvenGrid.ifConfined(
                        potential, temperature, EdgeSearch.RISE, dimension == 1 ? POINTS_ON_A_LINE : POINTS_ON_A_SIDE)
                .map(EvenGrid::positions)
                .orElse(List.of());
    }
}
