package ergobench.experiments.compare;

import ergobench.core.simulation.Start;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.PotentialSpec;
import ergobench.experiments.study.Scheme;
import ergobench.experiments.study.Target;
import java.util.List;

/**
 * A target of the suite, with its known answer.
 *
 * @param stiffness the curvature along the slowest direction, which sets the masses so that all targets move alike
 * @param slow the observable that decorrelates last; its standard deviation is near 1
 * @param energy the exact ⟨U⟩ per coordinate
 * @param spread the standard deviation of U per coordinate
 */
public record Problem(
        String name,
        Target target,
        List<Double> start,
        double stiffness,
        String slow,
        double slowMean,
        double energy,
        double spread) {
    /** The Gaussian and the banana have closed forms, the lattice is from benchmarks/peers/metropolis.c, and the others from quadrature. */
    public static final List<Problem> SUITE = List.of(
            new Problem("double-well", target("double-well", 1), List.of(1.0), 1, "x", 0, -0.0104493, 0.42374),
            new Problem("cold-double-well", target("double-well", 0.1), List.of(1.0), 1, "x", 0, -0.1928407, 0.069739),
            new Problem(
                    "ill-conditioned-gaussian",
                    target("ill-conditioned-gaussian", 1),
                    List.of(0.0),
                    1,
                    "x",
                    0,
                    0.5,
                    0.5),
            new Problem("banana", target("banana", 1), List.of(0.0), 1, "x", 0, 0.5, 0.5),
            new Problem(
                    "muller-brown",
                    target("muller-brown", 40),
                    List.of(-0.5, 1.4),
                    200,
                    "x",
                    -0.432697,
                    -34.24108,
                    27.680),
            new Problem(
                    "xy-4x4",
                    new Target(PotentialSpec.lattice(4), 1),
                    List.of(0.0),
                    1,
                    "magnetization",
                    0,
                    -1.41194,
                    0.23239));

    private static Target target(String name, double temperature) {
        return new Target(PotentialSpec.named(name), temperature);
    }

    /** One equilibrium run on this target, which observes the energy and then the slow observable. */
    public Method method(String methodName, Scheme scheme, double dt, int replicas, Equilibrium run) {
        return new Method(
                methodName,
                methodName,
                List.of(),
                target,
                scheme,
                dt,
                replicas,
                new Start(start, List.of(0.0)),
                null,
                run,
                true);
    }

    public List<ObservableSpec> observables() {
        return List.of(
                ObservableSpec.builtIn("energy"),
                new ObservableSpec(slow, target.potential().formula().isEmpty() ? "" : slow));
    }
}
