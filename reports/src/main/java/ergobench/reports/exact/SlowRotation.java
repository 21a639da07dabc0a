package ergobench.reports.exact;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.study.Kind;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Relaxation;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The lattice's slow mode. The forces on the spins sum to zero, so their mean angle Θ is Gaussian. Once the spin waves
 * have settled, ⟨m⟩ = M sin⟨Θ⟩ exp(−V T/N), where M is the mean length of the magnetisation vector and
 *
 * <pre>
 *   gradient, ohzeki-ichiki:  V = t                                                  ⟨Θ⟩ = x₀
 *   hybrid:                   V = t + γ² [t − 2m (1 − a) + m (1 − a²)/2]             ⟨Θ⟩ = x₀ + γ y₀ (1 − a)
 * </pre>
 *
 * with a = exp(−t/m).
 */
public record SlowRotation(Method method) {
    /** The time constant of the late decay. */
    public double relaxationTime() {
        return sitesOverTemperature() / (1 + gamma() * gamma());
    }

    /** The magnetisation in each window. */
    public List<Reference.Point> curve(double amplitude) {
        Relaxation run = requireNonNull(method.relaxation());
        // A window's samples are evenly spaced, so a hundred of them stand for any more.
        long samples = Math.min(100, run.samplesPerWindow());
        double spacing = samples == 1 ? 0 : (run.window() - run.sampleEvery()) / (double) (samples - 1);
        return IntStream.range(0, run.windows())
                .mapToObj(i -> new Reference.Point(
                        run.end(i),
                        amplitude
                                * LongStream.range(0, samples)
                                        .mapToDouble(k -> at(run.end(i) - (double) k * spacing))
                                        .reduce(0, Double::sum)
                                / (double) samples,
                        0))
                .toList();
    }

    private double at(double time) {
        double gamma = gamma();
        double mass = method.scheme().mass();
        double a = StrictMath.exp(-time / mass);
        double spread = time + gamma * gamma * (time - 2 * mass * (1 - a) + mass * (1 - a * a) / 2);
        double angle = method.start().x().get(0)
                + (gamma == 0 ? 0 : gamma * method.start().y().get(0) * (1 - a));
        return StrictMath.sin(angle) * StrictMath.exp(-spread / sitesOverTemperature());
    }

    private double gamma() {
        return method.scheme().dynamics() == Kind.HYBRID ? method.scheme().gamma() : 0;
    }

    private double sitesOverTemperature() {
        int side = method.target().potential().side();
        return side * side / method.target().temperature();
    }
}
