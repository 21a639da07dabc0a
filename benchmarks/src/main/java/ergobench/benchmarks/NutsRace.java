package ergobench.benchmarks;

import ergobench.core.model.GaussianModel;
import ergobench.core.model.Model;
import ergobench.core.model.RosenbrockModel;
import ergobench.core.nuts.Nuts;
import ergobench.core.potential.CountedPotential;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import java.util.Locale;
import java.util.Optional;

/**
 * Our side of the race with Stan: 64 replicas of adapted NUTS on one thread, in the blocks that a study would use. As on
 * Stan's side, the clock runs after the burn-in. The arguments are the study of the logistic regression, and a target.
 */
public final class NutsRace {
    private static final int REPLICAS = 64;
    private static final int BURN_IN = 1000;
    private static final int DRAWS = 2000;

    private NutsRace() {}

    /** Prints the nanoseconds for each useful gradient call, and the share of calls that are wasted on replicas which wait for the rest of their block. */
    public static void main(String[] arguments) {
        Catalog catalog = Catalog.builtIn();
        Model model = switch (arguments[1]) {
            case "gaussian" -> new GaussianModel(100, 100, Optional.empty());
            case "rosenbrock" -> new RosenbrockModel(36);
            case "logistic" ->
                catalog.model(new StudyLoader(catalog, false)
                        .load(arguments[0])
                        .methods()
                        .get(0)
                        .target());
            default -> throw new IllegalArgumentException("the targets are gaussian, rosenbrock and logistic");
        };
        double nanos = 0;
        double useful = 0;
        double computed = 0;
        for (Block block : Block.split(REPLICAS, model.coordinates().dimension())) {
            CountedPotential potential = new CountedPotential(model.potential());
            Simulation simulation = new Simulation(
                    new Nuts(),
                    potential,
                    new Conditions(1, 1, Start.at(0, 0), BURN_IN),
                    block.replicas(),
                    block.noise(1, "race"));
            simulation.advance(BURN_IN);
            useful -= (double) simulation.cost().gradientCalls();
            computed -= (double) potential.gradientPoints();
            long started = System.nanoTime();
            simulation.advance(DRAWS);
            nanos += (double) (System.nanoTime() - started);
            useful += (double) simulation.cost().gradientCalls();
            computed += (double) potential.gradientPoints();
        }
        System.out.printf(Locale.ROOT, "%.1f %.3f%n", nanos / useful, 1 - useful / computed);
    }
}
