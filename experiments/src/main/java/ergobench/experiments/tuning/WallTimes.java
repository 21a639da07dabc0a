package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.kernel.Kernels;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Cost;
import ergobench.core.simulation.Simulation;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Times methods on this machine. A shared machine can run at half its speed for seconds on end, so the methods take turns in many short rounds.
 * Other work only ever slows a round, so the fastest one stands. Its error is how far the next few lie behind it.
 */
public final class WallTimes {
    /** The JIT has compiled a step after so many calls of it, and this many seconds. */
    private static final long CALLS_TO_COMPILE = 30_000;

    private static final double SECONDS_TO_COMPILE = 0.5;
    private static final double MOST_SECONDS_TO_COMPILE = 3;
    private static final int ROUNDS = 80;
    private static final int FOR_THE_ERROR = 5;
    private static final double SECONDS_PER_ROUND = 0.015;

    private WallTimes() {}

    /** For one replica in a full block, at each winner's setting and with no observation. One that throws or hangs is left out. */
    public static Map<Search, Estimate> secondsPerCall(Map<Search, Method> winners, Catalog catalog) {
        Map<Search, Timed> timed = new LinkedHashMap<>();
        winners.forEach((search, winner) -> Patience.IN_A_TEST
                .attempt(() -> compiled(winner, catalog))
                .ifPresent(ready -> timed.put(search, ready)));
        for (int round = 0; round < ROUNDS; round++) {
            timed.values()
                    .removeIf(each -> Patience.IN_A_TEST
                            .attempt(() -> each.rounds.add(each.oneRound()))
                            .isEmpty());
        }
        Map<Search, Estimate> seconds = new LinkedHashMap<>();
        timed.forEach((search, each) -> {
            List<Double> sorted = each.rounds.stream().sorted().toList();
            seconds.put(search, new Estimate(sorted.get(0), sorted.get(FOR_THE_ERROR) - sorted.get(0)));
        });
        return seconds;
    }

    private static Timed compiled(Method winner, Catalog catalog) {
        Potential potential = catalog.model(winner.target()).potential();
        Sampler sampler = catalog.samplerOf(winner);
        // Lanes that each choose their own step wait for one another, and gain nothing from a wide block.
        Block block = Block.split(
                        sampler.adaptsItsStep() ? Kernels.LANE_MULTIPLE : 256,
                        potential.dimension(),
                        catalog.widthOf(winner))
                .get(0);
        long stride = sampler.stepsPerTransition(winner.dt());
        long burnIn = sampler.adaptsItsStep() ? TrialSize.BURN_IN_TO_ADAPT * stride : 0;
        Simulation simulation = new Simulation(
                sampler,
                potential,
                new Conditions(winner.target().temperature(), winner.dt(), winner.start(), burnIn),
                block.replicas(),
                block.noise(0, "timing"));
        simulation.advance(burnIn);
        Timed timed = new Timed(simulation, stride, new ArrayList<>());
        for (double seconds = 0;
                seconds < SECONDS_TO_COMPILE
                        || (seconds < MOST_SECONDS_TO_COMPILE
                                && simulation.cost().calls() < CALLS_TO_COMPILE * block.replicas());
                seconds += SECONDS_PER_ROUND) {
            timed.oneRound();
        }
        return timed;
    }

    /** {@code rounds} holds the seconds for a call in each round so far. */
    private record Timed(Simulation simulation, long stride, List<Double> rounds) {
        double oneRound() {
            Cost before = simulation.cost();
            long started = System.nanoTime();
            for (long transitions = 1;
                    (double) (System.nanoTime() - started) < 1e9 * SECONDS_PER_ROUND;
                    transitions += 1 + transitions / 4) {
                simulation.advance(transitions * stride);
            }
            return (double) (System.nanoTime() - started)
                    / 1e9
                    / (double) Math.max(1, simulation.cost().minus(before).calls());
        }
    }
}
