package ergobench.experiments.truth;

import ergobench.core.api.Noise;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.exchange.ReplicaExchange;
import ergobench.core.markov.InOtherUnits;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Scales;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.Definition;
import ergobench.experiments.run.Encoding;
import ergobench.experiments.run.Task;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.text.Digests;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Draws of a target, one after another in a list. Chains that start from them need next to no burn-in, however slow they are. */
public record TypicalPoints(List<Double> coordinates) {
    private static final int COUNT = 32;
    private static final int BURN_IN = 300;
    private static final int TRANSITIONS = 500;

    /** In standard errors, beyond what chance gives the largest of many. */
    private static final double SUSPICIOUS = 2;

    /** As multiples of the target's temperature. */
    private static final List<Double> HOTTER = List.of(2.5, 6.0, 16.0, 40.0);

    public static Task<TypicalPoints> taskFor(NamedTarget target, Truth truth, Catalog catalog) {
        String key = Digests.of("draws" + Definition.PROTOCOL + Definition.of(target, catalog))
                .substring(0, 32);
        return new Task<>(
                key,
                Encoding.asALine("draws of " + target.name(), key, TypicalPoints.class),
                0,
                (parts, progress) -> draw(target, truth, catalog));
    }

    /** The ends of chains of NUTS. If those may have missed a well, they are drawn again under replica exchange. */
    private static TypicalPoints draw(NamedTarget target, Truth truth, Catalog catalog) {
        Potential potential = catalog.model(target.target()).potential();
        ReferenceSampler nuts = ReferenceSampler.of(target, potential.dimension());
        if (target.isTheLattice()) {
            return endsOf(nuts.sampler(), nuts.dt(), target, potential);
        }
        Scales standard = new Scales(truth.deviations(), target.target().temperature());
        TypicalPoints plain = endsOf(new InOtherUnits(nuts.sampler(), standard), nuts.dt(), target, potential);
        if (plain.errorsOff(truth) < SUSPICIOUS + Math.sqrt(2 * StrictMath.log(potential.dimension()))) {
            return plain;
        }
        TypicalPoints exchanged = endsOf(
                new InOtherUnits(new ReplicaExchange(nuts::sampler, HOTTER, nuts.dt()), standard),
                nuts.dt(),
                target,
                potential);
        boolean isBetter = exchanged.coordinates.size() >= plain.coordinates.size()
                && exchanged.errorsOff(truth) < plain.errorsOff(truth);
        return isBetter ? exchanged : plain;
    }

    /** By how many standard errors the mean of the worst coordinate is off. */
    private double errorsOff(Truth truth) {
        int dimension = truth.centres().size();
        int count = coordinates.size() / dimension;
        return IntStream.range(0, dimension)
                .mapToDouble(row -> {
                    double mean = IntStream.range(0, count)
                                    .mapToDouble(i -> coordinates.get(i * dimension + row))
                                    .reduce(0, Double::sum)
                            / count;
                    Truth.Known known = truth.quantities().get(row);
                    return Math.abs(mean - known.mean().value()) * Math.sqrt(count) / known.deviation();
                })
                .max()
                .orElseThrow();
    }

    /** A chain that has diverged is left out, and if all have, the target's own start serves. */
    private static TypicalPoints endsOf(Sampler sampler, double dt, NamedTarget target, Potential potential) {
        int dimension = potential.dimension();
        Noise noise = new Block(0, COUNT).noise(0, "draws");
        Simulation simulation = new Simulation(
                sampler,
                potential,
                new Conditions(target.target().temperature(), dt, target.start(), BURN_IN),
                COUNT,
                noise);
        simulation.advance(TRANSITIONS);

        // A lattice turns slowly as a whole, and every direction is as likely as any other.
        double[] turns = new double[COUNT];
        if (target.isTheLattice()) {
            noise.uniform(turns);
        }
        Set<Integer> diverged = simulation.divergedLanes();
        List<Double> ends = IntStream.range(0, COUNT)
                .filter(lane -> !diverged.contains(lane))
                .boxed()
                .flatMap(lane -> IntStream.range(0, dimension)
                        .mapToObj(row -> simulation.state().x()[row * COUNT + lane] + 2 * Math.PI * turns[lane]))
                .toList();
        return new TypicalPoints(ends.isEmpty() ? target.start().point(dimension) : ends);
    }

    /** For so many chains, from the draw with this number on. */
    public Start startOf(int chains, int first, int dimension) {
        int count = Math.min(chains * dimension, coordinates.size());
        return new Start(
                IntStream.range(0, count)
                        .mapToObj(i -> coordinates.get((first * dimension + i) % coordinates.size()))
                        .toList(),
                List.of(0.0));
    }
}
