package ergobench.benchmarks;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.model.FormulaModel;
import ergobench.core.model.Model;
import ergobench.core.model.XyModel;
import ergobench.core.sampling.Samplers;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartSpec;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The cost of one step of one coordinate, in a block of the size that a study would use. */
public class StepBenchmark extends Defaults {
    /** A whole number of steps of every block below, and of HMC transitions. */
    private static final int COORDINATE_STEPS = 336 * 800 * 25;

    private static final double DT = 1e-4;

    @Param({"double-well", "formula", "harmonic", "xy"})
    public String target = "";

    @Param({"gradient", "hmc", "ohzeki-ichiki", "hybrid"})
    public String dynamics = "";

    private Runnable steps = () -> {};

    @Setup
    public void start() {
        Model model = switch (target) {
            case "formula" -> FormulaModel.of("x^4/4 - x^2/2");
            case "xy" -> new XyModel(10);
            default -> Catalog.builtIn().make(Model.class, PartSpec.of(target));
        };
        Potential potential = model.potential();
        Sampler sampler = switch (dynamics) {
            case "gradient" -> Samplers.gradient();
            case "hmc" -> Samplers.hmc(0.01, 1);
            case "ohzeki-ichiki" -> Samplers.ohzekiIchiki(5);
            default -> Samplers.hybrid(5, 1);
        };
        Block block = Block.split(1000, potential.dimension()).get(0);
        Simulation simulation = new Simulation(
                sampler,
                potential,
                new Conditions(0.5, DT, Start.at(1, 0)),
                block.replicas(),
                block.noise(1, dynamics));
        steps = () -> simulation.advance(COORDINATE_STEPS / simulation.state().x().length);
    }

    @Benchmark
    @OperationsPerInvocation(COORDINATE_STEPS)
    public void step() {
        steps.run();
    }
}
