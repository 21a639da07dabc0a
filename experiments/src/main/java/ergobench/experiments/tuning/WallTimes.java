package ergobench.experiments.tuning;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.kernel.Kernels;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Cost;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.truth.Truth;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Times a scheme on this machine. Nothing else should run meanwhile. */
public final class WallTimes {
    private static final int ROUNDS = 3;
    private static final long NANOS_PER_ROUND = 1_500_000;

    private WallTimes() {}

    /** For one replica in a full block, at the best setting, as the quickest of a few short runs with no observation. */
    public static Optional<Double> secondsPerCall(Search search, Optimum.Setting setting, Workshop workshop) {
        Catalog catalog = workshop.catalog();
        NamedTarget target = search.target();
        Truth truth = workshop.truthOf(target);
        PartSpec spec = search.space().untuned(truth.size());
        // The setting lists its values in the order of the knobs. Two knobs may have one key.
        List<Knob> knobs = search.space().knobsFor(truth.size());
        for (int i = 0; i < knobs.size(); i++) {
            Knob knob = knobs.get(i);
            spec = knob.set(spec, knob.nearestTo(setting.parameters().get(i).value()));
        }
        PartSpec fitted = SearchSpace.fittedTo(setting.dt(), spec, catalog);
        return Patience.IN_A_TEST.attempt(() -> {
            Potential potential = catalog.model(target.target()).potential();
            Sampler sampler = catalog.sampler(fitted);
            // Lanes that each choose their own step wait for one another, and gain nothing from a wide block.
            Block block = Block.split(sampler.adaptsItsStep() ? Kernels.LANE_MULTIPLE : 256, potential.dimension())
                    .get(0);
            Conditions conditions =
                    new Conditions(target.target().temperature(), setting.dt(), new Start(truth.start(), List.of(0.0)));

            Simulation simulation =
                    new Simulation(sampler, potential, conditions, block.replicas(), block.noise(0, "timing"));
            return IntStream.range(0, ROUNDS)
                    .mapToDouble(round -> oneRound(simulation, sampler.stepsPerTransition(setting.dt())))
                    .min()
                    .orElseThrow();
        });
    }

    private static double oneRound(Simulation simulation, long stride) {
        Cost before = simulation.cost();
        long started = System.nanoTime();
        for (long transitions = 1; System.nanoTime() - started < NANOS_PER_ROUND; transitions *= 2) {
            simulation.advance(transitions * stride);
        }
        return (double) (System.nanoTime() - started)
                / 1e9
                / (double) Math.max(1, simulation.cost().minus(before).calls());
    }
}
