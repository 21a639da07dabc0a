package ergobench.exact;

import ergobench.core.api.Potential;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Half-lines that leave a few points along axes and random directions. Each takes one lane of the potential. */
final class Rays {
    static final int COUNT = 64;

    /** Each ray starts this far off its point, which keeps it out of sets of measure zero such as the line x = 0. */
    private static final double JITTER = 1e-11;

    /** What the potential gives at one point. */
    enum Finiteness {
        FINITE("all is finite"),
        WALL("the energy is infinite"),
        WALL_WITHOUT_GRADIENT("the energy is infinite and its gradient is not a number"),
        NO_ENERGY("the energy is not a number"),
        BOTTOMLESS("the energy is minus infinity"),
        NO_GRADIENT("the gradient is not a number"),
        INFINITE_GRADIENT("the gradient is infinite");

        final String phrase;

        Finiteness(String phrase) {
            this.phrase = phrase;
        }
    }

    record Sample(double energy, Finiteness finiteness) {
        boolean isFinite() {
            return finiteness == Finiteness.FINITE;
        }
    }

    private final Potential potential;
    private final int dimension;
    private final double[] origins;
    private final double[] directions;

    Rays(Potential potential, List<List<Double>> points) {
        this.potential = potential;
        dimension = potential.dimension();
        origins = new double[dimension * COUNT];
        directions = new double[dimension * COUNT];
        // The algorithm of this generator is fixed by its specification.
        Random random = new Random(1);
        int firstAxis = random.nextInt(dimension);
        for (int ray = 0; ray < COUNT; ray++) {
            // Rays come in opposite pairs, and three pairs in four follow an axis.
            int pair = ray / 2;
            List<Double> point = points.get(pair / 4 % points.size());
            int axis = (firstAxis + pair - pair / 4) % dimension;
            for (int c = 0; c < dimension; c++) {
                int i = c * COUNT + ray;
                origins[i] = point.get(c) + JITTER * (Math.abs(point.get(c)) + JITTER) * random.nextGaussian();
                double alongAxis = c == axis ? 1 : 0;
                double forwards = pair % 4 == 3 ? random.nextGaussian() : alongAxis;
                directions[i] = ray % 2 == 0 ? forwards : -directions[i - 1];
            }
        }
    }

    List<Double> point(int ray, double distance) {
        return IntStream.range(0, dimension)
                .mapToObj(c -> coordinate(ray, c, distance))
                .toList();
    }

    private double coordinate(int ray, int c, double distance) {
        return origins[c * COUNT + ray] + distance * directions[c * COUNT + ray];
    }

    /** The largest coordinate of a ray's origin, in absolute value. */
    double sizeOfOrigin(int ray) {
        double size = 0;
        for (int c = 0; c < dimension; c++) {
            size = Math.max(size, Math.abs(origins[c * COUNT + ray]));
        }
        return size;
    }

    /** One sample on each ray. */
    Sample[] at(double[] distances) {
        double[] x = new double[origins.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = coordinate(i % COUNT, i / COUNT, distances[i % COUNT]);
        }
        double[] energy = new double[COUNT];
        double[] gradient = new double[x.length];
        potential.energy(x, energy);
        potential.gradient(x, gradient);
        Sample[] samples = new Sample[COUNT];
        for (int ray = 0; ray < COUNT; ray++) {
            double steepest = 0;
            for (int c = 0; c < dimension; c++) {
                steepest = Math.max(steepest, Math.abs(gradient[c * COUNT + ray]));
            }
            samples[ray] = new Sample(energy[ray], finiteness(energy[ray], steepest));
        }
        return samples;
    }

    private static Finiteness finiteness(double energy, double slope) {
        if (Double.isNaN(energy)) {
            return Finiteness.NO_ENERGY;
        }
        if (energy == Double.NEGATIVE_INFINITY) {
            return Finiteness.BOTTOMLESS;
        }
        if (energy == Double.POSITIVE_INFINITY) {
            return Double.isNaN(slope) ? Finiteness.WALL_WITHOUT_GRADIENT : Finiteness.WALL;
        }
        if (Double.isNaN(slope)) {
            return Finiteness.NO_GRADIENT;
        }
        return Double.isInfinite(slope) ? Finiteness.INFINITE_GRADIENT : Finiteness.FINITE;
    }
}
