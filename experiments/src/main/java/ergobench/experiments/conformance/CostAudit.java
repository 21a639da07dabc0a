package ergobench.experiments.conformance;

import ergobench.core.api.Noise;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.State;
import ergobench.core.kernel.Kernels;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Cost;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.tuning.Patience;
import ergobench.experiments.tuning.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Holds the calls that a sampler reports to those that it makes. Lanes may wait for one another, and are not charged for that. So every lane
 * is given the same random numbers here: none then has to wait, and each must be charged for every point at which the target is asked.
 * A sampler that seeds a generator of its own still has lanes that differ. Then in each transition the busiest lane must be charged for all of it.
 */
final class CostAudit {
    /** The second serves a sampler that fails at the first, as an implicit one may. */
    private static final List<Double> STEPS = List.of(0x1p-4, 0x1p-10);

    private static final int LANES = Kernels.LANE_MULTIPLE;
    private static final int MOST_TRANSITIONS = 2000;
    private static final double ENOUGH_CALLS = 1e6;

    /** A sampler may compute a few transitions ahead, and charge for them later. */
    private static final double AHEAD = 1.02;

    /** It may also make a few calls before its first transition. */
    private static final double AT_THE_START = 0.01;

    private CostAudit() {}

    /** For one lane and transition. */
    private record Calls(String kind, double made, double reported) {}

    /** What follows "it", if it reports too few: as it is tested, or at either end of what is tuned. A sampler may refuse such an end. */
    static Optional<String> fault(
            SearchSpace space, Potential target, Catalog catalog, long seed, boolean countsItsOwnCalls) {
        List<Optional<List<Calls>>> audits = space.untunedAndAtTheEnds().stream()
                .map(spec -> audit(spec, target, catalog, seed))
                .toList();
        if (countsItsOwnCalls && audits.get(0).isEmpty()) {
            return Optional.of(
                    "counts its own calls, and fails when every lane has the same noise, so they cannot be audited. Call setting.potential() instead");
        }
        return audits.stream()
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .filter(calls -> calls.made > AHEAD * calls.reported + AT_THE_START)
                .findFirst()
                .map(calls -> "reports too few " + calls.kind + " calls for a transition: "
                        + Numbers.brief(calls.reported, 3) + " of " + Numbers.brief(calls.made, 3));
    }

    /** Empty if it throws or hangs at every step. */
    private static Optional<List<Calls>> audit(PartSpec spec, Potential target, Catalog catalog, long seed) {
        return STEPS.stream()
                .flatMap(dt -> Patience.IN_A_TEST
                        .attempt(
                                () -> count(catalog.sampler(SearchSpace.fittedTo(dt, spec, catalog)), dt, target, seed))
                        .stream())
                .findFirst();
    }

    private static List<Calls> count(Sampler sampler, double dt, Potential target, long seed) {
        Noise noise = new SameInEveryLane(new Block(0, LANES).noise(seed, "audit"), LANES);
        Simulation simulation = new Simulation(sampler, target, new Conditions(1, dt, Start.at(1, 0)), LANES, noise);
        long[] charged = new long[LANES];
        long toTheBusiest = 0;
        for (int i = 0;
                i < MOST_TRANSITIONS && (double) simulation.pointsAskedAbout().calls() < ENOUGH_CALLS * LANES;
                i++) {
            simulation.advance(sampler.stepsPerTransition(dt));
            toTheBusiest += IntStream.range(0, LANES)
                    .mapToLong(lane -> simulation.callsOf(lane) - charged[lane])
                    .max()
                    .orElseThrow();
            Arrays.setAll(charged, simulation::callsOf);
        }
        Cost made = simulation.pointsAskedAbout();
        Cost reported = simulation.cost();
        double transitions = (double) reported.transitions();
        if (Arrays.stream(simulation.state().x(), 0, LANES).distinct().count() > 1) {
            return List.of(new Calls(
                    "gradient or energy",
                    (double) made.calls() / transitions,
                    (double) (LANES * toTheBusiest) / transitions));
        }
        return List.of(
                new Calls(
                        "gradient",
                        (double) made.gradientCalls() / transitions,
                        (double) reported.gradientCalls() / transitions),
                new Calls(
                        "energy",
                        (double) made.energyCalls() / transitions,
                        (double) reported.energyCalls() / transitions));
    }

    private record SameInEveryLane(Noise noise, int lanes) implements Noise {
        @Override
        public void gaussian(double[] values, double standardDeviation) {
            noise.gaussian(values, standardDeviation);
            copyTheFirstLane(values);
        }

        @Override
        public void uniform(double[] values) {
            noise.uniform(values);
            copyTheFirstLane(values);
        }

        @Override
        public void kick(State kick, double standardDeviation) {
            noise.kick(kick, standardDeviation);
            copyTheFirstLane(kick.x());
            copyTheFirstLane(kick.y());
        }

        private void copyTheFirstLane(double[] values) {
            Arrays.setAll(values, i -> values[i - i % lanes]);
        }
    }
}
