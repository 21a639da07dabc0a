package ergobench.experiments.compare;

import ergobench.core.simulation.Start;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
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
public record SuiteTarget(
        String name,
        Target target,
        List<Double> start,
        double stiffness,
        String slow,
        double slowMean,
        double energy,
        double spread) {
    /** The Gaussian and the banana have closed forms, the lattice is from benchmarks/peers/metropolis.c, and the others from quadrature. */
    public static final List<SuiteTarget> SUITE = List.of(
            new SuiteTarget("double-well", target("double-well", 1), List.of(1.0), 1, "x", 0, -0.0104493, 0.42374),
            new SuiteTarget(
                    "cold-double-well", target("double-well", 0.1), List.of(1.0), 1, "x", 0, -0.1928407, 0.069739),
            new SuiteTarget(
                    "ill-conditioned-gaussian",
                    target("ill-conditioned-gaussian", 1),
                    List.of(0.0),
                    1,
                    "x",
                    0,
                    0.5,
                    0.5),
            new SuiteTarget("banana", target("banana", 1), List.of(0.0), 1, "x", 0, 0.5, 0.5),
            new SuiteTarget(
                    "muller-brown",
                    target("muller-brown", 40),
                    List.of(-0.5, 1.4),
                    200,
                    "x",
                    -0.432697,
                    -34.24108,
                    27.680),
            new SuiteTarget(
                    "xy-4x4",
                    new Target(PartSpec.of("xy").with("side", new Value.Whole(4)), 1),
                    List.of(0.0),
                    1,
                    "magnetization",
                    0,
                    -1.41194,
                    0.23239));

    private static Target target(String name, double temperature) {
        return new Target(PartSpec.of(name), temperature);
    }

    /** One equilibrium run on this target, which observes the energy and then the slow observable. */
    public Method method(String methodName, PartSpec sampler, double dt, int replicas, Equilibrium run) {
        return new Method(
                methodName,
                methodName,
                List.of(),
                target,
                sampler,
                null,
                dt,
                replicas,
                new Start(start, List.of(0.0)),
                null,
                run,
                null,
                true);
    }

    public boolean isTheLattice() {
        return target.potential().is("xy");
    }

    /** On the lattice the slow observable is a built-in mean, and elsewhere a coordinate. */
    public List<ObservableSpec> observables() {
        return List.of(
                new ObservableSpec.BuiltIn("energy"),
                isTheLattice() ? new ObservableSpec.BuiltIn(slow) : new ObservableSpec.OfFormula(slow, slow));
    }
}
