package ergobench.core.simulation;

import ergobench.core.statistics.Moments;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Notes the {@link Whereabouts} of a block, from the moment at which it is made. */
final class Tracker {
    /** Positions are taken from the blocks of the first so many replicas, so that a large study stores no more than a small one. */
    private static final int TRACKED_REPLICAS = 1024;

    private static final int NUMBERS_PER_BLOCK = 1024;
    private static final int LARGEST_DIMENSION = 4096;

    /** A trajectory that closes on itself misses its start by rounding, which adds up to about this share. */
    private static final double ROUNDING = 1e-12;

    private static final double SHARE_OF_A_STEP = 1e-6;

    private final Simulation simulation;
    private final double[] atFirst;
    private final int dimension;
    private final int points;
    private final long occasions;
    private final double[] visited;
    private double[] halfway = new double[0];
    private int taken;

    /** {@link #look} will be called {@code occasions} times. */
    Tracker(Simulation simulation, int firstReplica, long occasions) {
        this.simulation = simulation;
        this.occasions = occasions;
        atFirst = simulation.state().x().clone();
        dimension = atFirst.length / simulation.lanes();
        points = firstReplica >= TRACKED_REPLICAS || dimension > LARGEST_DIMENSION
                ? 0
                : Math.max(1, NUMBERS_PER_BLOCK / dimension);
        visited = new double[points * dimension];
    }

    /** Spreads the points evenly over the occasions, counted from 0, and takes the replicas in turn. */
    void look(long occasion) {
        double[] x = simulation.state().x();
        if (points > 0 && occasion == occasions / 2 - 1) {
            halfway = x.clone();
        }
        for (; (taken + 1) * occasions <= (occasion + 1) * points; taken++) {
            int lane = taken % simulation.replicas();
            for (int coordinate = 0; coordinate < dimension; coordinate++) {
                visited[taken * dimension + coordinate] = x[coordinate * simulation.lanes() + lane];
            }
        }
    }

    Whereabouts finish() {
        return new Whereabouts(
                (int) IntStream.range(0, simulation.replicas())
                        .filter(this::isWhereItBegan)
                        .count(),
                visited,
                IntStream.range(0, halfway.length / simulation.lanes())
                        .mapToObj(this::memoryOf)
                        .toList());
    }

    private Memory memoryOf(int coordinate) {
        double[] x = simulation.state().x();
        int row = coordinate * simulation.lanes();
        DoubleFunction<Moments> combined = sign -> Moments.of(
                IntStream.range(row, row + simulation.replicas())
                        .mapToDouble(i -> x[i] + sign * halfway[i])
                        .toArray(),
                simulation.replicas());
        return new Memory(combined.apply(1), combined.apply(-1));
    }

    private boolean isWhereItBegan(int lane) {
        double[] x = simulation.state().x();
        for (int i = lane; i < x.length; i += simulation.lanes()) {
            if (!(Math.abs(x[i] - atFirst[i]) <= rounding(atFirst[i]))) {
                return false;
            }
        }
        return true;
    }

    /** Far from the origin, a share of the position could be as large as a real move. Without a step to compare with, only a rejection counts. */
    private double rounding(double position) {
        return simulation.thermalStep().stream()
                .map(step -> Math.min(ROUNDING * Math.max(Math.abs(position), step), SHARE_OF_A_STEP * step))
                .findFirst()
                .orElse(0);
    }
}
