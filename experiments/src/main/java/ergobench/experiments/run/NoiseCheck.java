package ergobench.experiments.run;

import ergobench.core.simulation.Simulation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * Finds the slips with random numbers that are easily made in NumPy. Each would give error bars that are too small, or
 * results that depend on the threads.
 */
public final class NoiseCheck {
    /** The replicas that it needs. */
    public static final int REPLICAS = 64;

    private static final int TRANSITIONS = 8;

    /** A sampler that moves in straight lines between rare events may need this many to use a random number. */
    private static final int TO_BE_SURE = 4096;

    /** So many chains do not land on one point by chance. */
    private static final int TOO_MANY_ALIKE = 8;

    private NoiseCheck() {}

    /** Where each chain is, after the first transition if that moved it, and after the last. */
    private record Tried(List<List<Double>> afterAFirstMove, List<List<Double>> atTheEnd) {
        boolean movedAsOne() {
            return afterAFirstMove.size() >= TOO_MANY_ALIKE
                    && Set.copyOf(afterAFirstMove).size() == 1;
        }
    }

    /** What follows "it". All the chains of a simulation must start at one point, and a transition must be one step. */
    public static Optional<String> fault(LongFunction<Simulation> withTheSeed) {
        Tried first = run(withTheSeed.apply(1), TRANSITIONS);
        Tried other = run(withTheSeed.apply(2), TRANSITIONS);
        if (!first.equals(run(withTheSeed.apply(1), TRANSITIONS))) {
            return Optional.of(
                    "gives different results from the same seed. Take all random numbers from the rng that it is given");
        }
        if (first.equals(other)
                && Set.copyOf(first.atTheEnd).size() > 1
                && run(withTheSeed.apply(1), TO_BE_SURE).equals(run(withTheSeed.apply(2), TO_BE_SURE))) {
            return Optional.of(
                    "gives the same results from another seed. Take all random numbers from the rng that it is given");
        }
        if (first.movedAsOne()
                && other.movedAsOne()
                && !first.afterAFirstMove.get(0).equals(other.afterAFirstMove.get(0))) {
            return Optional.of("gives every chain the same noise. Draw a number for each, as with size=x.shape");
        }
        return Optional.empty();
    }

    private static Tried run(Simulation simulation, int transitions) {
        List<Double> start = points(simulation).get(0);
        simulation.advance(1);
        List<List<Double>> moved = points(simulation).stream()
                .filter(point -> !point.equals(start))
                .toList();
        simulation.advance(transitions - 1);
        return new Tried(moved, points(simulation));
    }

    private static List<List<Double>> points(Simulation simulation) {
        double[] x = simulation.state().x();
        return IntStream.range(0, simulation.lanes())
                .mapToObj(lane -> IntStream.iterate(lane, i -> i < x.length, i -> i + simulation.lanes())
                        .mapToObj(i -> x[i])
                        .toList())
                .toList();
    }
}
