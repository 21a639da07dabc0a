package ergobench.experiments.study;

import ergobench.core.simulation.Start;
import ergobench.experiments.part.PartSpec;
import java.util.List;

/** A target on which methods are tuned or tested, with the point at which its chains start. */
public record NamedTarget(String name, Target target, Start start) {
    /** y starts at 0. */
    public static NamedTarget of(String name, Target target, List<Double> startOfX) {
        return new NamedTarget(name, target, new Start(startOfX, List.of(0.0)));
    }

    public boolean isTheLattice() {
        return target.potential().is("xy");
    }

    /** A method on this target that has no run yet. Its name seeds its noise. */
    public Method method(String methodName, PartSpec sampler, double dt, int replicas) {
        return new Method(
                methodName,
                methodName,
                List.of(),
                target,
                sampler,
                Wrappers.NONE,
                dt,
                replicas,
                start,
                Method.Runs.NONE,
                true);
    }
}
