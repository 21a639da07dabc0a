package ergobench.experiments.inspect;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.dynamics.AuxiliaryEnergy;
import ergobench.core.kernel.Kernels;
import ergobench.core.model.Model;
import ergobench.core.simulation.Start;
import ergobench.experiments.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** From a point where the energy or the gradient is not finite, a sampler either diverges at once or never moves. */
public final class StartCheck {
    private StartCheck() {}

    /** What is wrong at the start of x, or of y. */
    public static Optional<String> obstacle(Model target, Sampler sampler, Start start) {
        Potential potential = target.potential();
        Optional<String> ofX = notFinite(potential, start.x())
                .map(what -> what + " is not finite at the start, " + describe("x", target, start.x()));
        Optional<Potential> auxiliary = start.yIsUniform() ? Optional.empty() : AuxiliaryEnergy.of(sampler, potential);
        return ofX.or(() -> auxiliary
                        .flatMap(energy -> notFinite(energy, start.y()))
                        .map(what -> what + " of H_y is not finite at start-y, " + describe("y", target, start.y())))
                .map(cause -> cause + ". Start elsewhere");
    }

    private static Optional<String> notFinite(Potential potential, List<Double> point) {
        double[] x = Start.block(point, potential.dimension(), Kernels.LANE_MULTIPLE);
        double[] energy = new double[Kernels.LANE_MULTIPLE];
        potential.energy(x, energy);
        if (!Double.isFinite(energy[0])) {
            return Optional.of("the energy");
        }
        double[] gradient = new double[x.length];
        potential.gradient(x, gradient);
        return Arrays.stream(gradient).allMatch(Double::isFinite) ? Optional.empty() : Optional.of("the gradient");
    }

    private static String describe(String vector, Model target, List<Double> point) {
        return point.size() == 1
                ? "where every coordinate of " + vector + " is " + Numbers.exact(point.get(0))
                : PointText.describe(target.coordinates(), point);
    }
}
