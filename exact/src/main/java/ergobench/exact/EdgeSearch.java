package ergobench.exact;

import ergobench.core.api.Potential;
import ergobench.exact.Rays.Finiteness;
import ergobench.exact.Rays.Sample;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Looks for an {@link Edge} in any dimension. It walks out along {@link Rays} until U has risen so far that no weight is
 * left, and bisects wherever a value stops being finite before that.
 */
public final class EdgeSearch {
    /** The density has no weight where U has risen by this many T. */
    public static final double RISE = 20;

    private static final int MOST_ORIGINS = 8;
    private static final int MOST_STEPS = 150;
    private static final int BISECTIONS = 56;
    private static final double FARTHEST = 1e8;

    private final Rays rays;
    private final int dimension;
    private final double temperature;

    /** For each ray, the farthest distance with finite values, and the nearest without. They are equal if it has no edge. */
    private final double[] inside = new double[Rays.COUNT];

    private final double[] outside = new double[Rays.COUNT];
    private double leastEnergy = Double.POSITIVE_INFINITY;

    private EdgeSearch(Potential potential, double temperature, List<List<Double>> origins) {
        rays = new Rays(potential, origins);
        dimension = potential.dimension();
        this.temperature = temperature;
    }

    /**
     * An edge that is not a wall is preferred. With no visited point the search starts at 0 and at ±1. The potential is
     * always given 64 lanes.
     */
    public static Optional<Edge> find(Potential potential, double temperature, List<List<Double>> visited) {
        EdgeSearch search = new EdgeSearch(potential, temperature, origins(visited, potential.dimension()));
        Sample[] first = search.rays.at(search.inside);
        search.walkOut(first);
        return search.coarseEnergy(first)
                .or(() -> IntStream.range(0, Rays.COUNT).anyMatch(search::endsAtAnEdge)
                        ? search.examineEdges()
                        : Optional.empty());
    }

    /** A start far up a slope has a large energy too, so an origin counts only if no ray has led much lower. */
    private Optional<Edge> coarseEnergy(Sample[] atOrigins) {
        return IntStream.range(0, Rays.COUNT)
                .filter(ray -> atOrigins[ray].isFinite() && Double.isFinite(leastEnergy))
                .filter(ray -> atOrigins[ray].energy() - leastEnergy <= 1e-6 * Math.abs(leastEnergy))
                .boxed()
                .min(Comparator.comparingDouble(ray -> atOrigins[ray].energy()))
                .flatMap(ray -> Edge.ofCoarseEnergy(rays.point(ray, 0), atOrigins[ray].energy(), temperature));
    }

    private static List<List<Double>> origins(List<List<Double>> visited, int dimension) {
        List<List<Double>> usable = visited.stream()
                .filter(point -> point.size() == dimension && point.stream().allMatch(Double::isFinite))
                .distinct()
                .toList();
        if (usable.isEmpty()) {
            return IntStream.of(0, 1, -1)
                    .mapToObj(value -> Collections.nCopies(dimension, (double) value))
                    .toList();
        }
        int count = Math.min(MOST_ORIGINS, usable.size());
        return IntStream.range(0, count)
                .mapToObj(i -> usable.get(i * (usable.size() - 1) / Math.max(1, count - 1)))
                .toList();
    }

    private boolean endsAtAnEdge(int ray) {
        return outside[ray] > inside[ray];
    }

    private void walkOut(Sample[] first) {
        double[] next = perRay(ray -> 1e-12 * (rays.sizeOfOrigin(ray) + 1e-6));
        int[] walking = IntStream.range(0, Rays.COUNT)
                .filter(ray -> first[ray].isFinite())
                .toArray();
        for (int step = 0; step < MOST_STEPS && walking.length > 0; step++) {
            Sample[] samples = rays.at(next);
            int stillWalking = 0;
            for (int ray : walking) {
                outside[ray] = next[ray];
                if (samples[ray].isFinite()) {
                    inside[ray] = next[ray];
                    leastEnergy = Math.min(leastEnergy, samples[ray].energy());
                    double rise = (samples[ray].energy() - first[ray].energy()) / temperature;
                    if (rise < RISE && next[ray] < FARTHEST * (1 + rays.sizeOfOrigin(ray))) {
                        next[ray] *= Math.abs(rise) < 0.01 ? 4 : 1.25;
                        walking[stillWalking++] = ray;
                    }
                }
            }
            walking = Arrays.copyOf(walking, stillWalking);
        }
    }

    private Optional<Edge> examineEdges() {
        int[] ending = IntStream.range(0, Rays.COUNT).filter(this::endsAtAnEdge).toArray();
        double[] farOutside = outside.clone();
        bisect();
        // Three samples approach each edge, each nearer than the last by the same factor.
        double[] far = perRay(ray -> 0x1p-12 * inside[ray]);
        double[] near = perRay(ray -> Math.max(0x1p-40 * inside[ray], 64 * Math.ulp(rays.sizeOfOrigin(ray))));
        Sample[] first = rays.at(perRay(ray -> inside[ray] - far[ray]));
        Sample[] second = rays.at(perRay(ray -> inside[ray] - Math.sqrt(far[ray] * near[ray])));
        Sample[] third = rays.at(perRay(ray -> inside[ray] - near[ray]));
        Sample[] beyond = rays.at(perRay(ray -> Math.min(farOutside[ray], outside[ray] + far[ray])));
        return Arrays.stream(ending)
                .filter(ray -> !beyond[ray].isFinite() && hasWeight(third[ray].energy()))
                .filter(ray ->
                        !risesWithoutBound(first[ray].energy(), second[ray].energy(), third[ray].energy(), temperature))
                .mapToObj(ray -> edge(ray, beyond[ray].finiteness()))
                .min(Comparator.comparing(Edge::wall));
    }

    private void bisect() {
        for (int step = 0; step < BISECTIONS; step++) {
            double[] middle = perRay(ray -> (inside[ray] + outside[ray]) / 2);
            Sample[] samples = rays.at(middle);
            for (int ray = 0; ray < Rays.COUNT; ray++) {
                double[] side = samples[ray].isFinite() ? inside : outside;
                side[ray] = middle[ray];
            }
        }
    }

    /** Among typical points U itself spreads by T √(dimension / 2). */
    private boolean hasWeight(double energy) {
        return energy - leastEnergy < (RISE + 4 * Math.sqrt(dimension - 1)) * temperature;
    }

    /**
     * From U at three distances from an edge that shrink by one large factor. A logarithm gains as much in the second step
     * as in the first, and a pole more. A function with a finite limit gains far less.
     */
    static boolean risesWithoutBound(double first, double second, double third, double temperature) {
        return third - second > Math.max(0.75 * (second - first), 1e-3 * temperature);
    }

    private Edge edge(int ray, Finiteness finiteness) {
        List<Double> point = rays.point(ray, inside[ray]).stream()
                .map(x -> Math.abs(x) < 1e-12 * (inside[ray] + 1e-18) ? 0 : x)
                .toList();
        return new Edge(point, finiteness.phrase, finiteness == Finiteness.WALL);
    }

    private static double[] perRay(IntToDoubleFunction value) {
        return IntStream.range(0, Rays.COUNT).mapToDouble(value).toArray();
    }
}
