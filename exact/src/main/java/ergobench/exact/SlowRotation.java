package ergobench.exact;

import java.util.ArrayList;
import java.util.List;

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
 *
 * @param gamma the hybrid method's coupling, and 0 for the gradient and Ohzeki-Ichiki methods
 */
public record SlowRotation(int sites, double temperature, double gamma, double mass) {
    /** A window's samples are evenly spaced, so this many of them stand for any more. */
    private static final int MOST_SAMPLES = 100;

    /** The magnetisation in each window, where {@code amplitude} is M. */
    public List<Double> curve(Windows windows, double amplitude, double startX, double startY) {
        long samples = Math.min(MOST_SAMPLES, windows.samplesPerWindow());
        double spacing = samples == 1 ? 0 : (windows.window() - windows.sampleEvery()) / (double) (samples - 1);
        List<Double> curve = new ArrayList<>();
        for (int i = 0; i < windows.count(); i++) {
            double end = windows.end(i);
            double sum = 0;
            for (int k = 0; k < samples; k++) {
                sum += meanSine(end - k * spacing, startX, startY);
            }
            curve.add(amplitude * sum / (double) samples);
        }
        return List.copyOf(curve);
    }

    /** ⟨sin Θ⟩ */
    private double meanSine(double time, double startX, double startY) {
        double a = StrictMath.exp(-time / mass);
        double spread = time + gamma * gamma * (time - 2 * mass * (1 - a) + mass * (1 - a * a) / 2);
        double angle = startX + (gamma == 0 ? 0 : gamma * startY * (1 - a));
        return StrictMath.sin(angle) * StrictMath.exp(-spread / (sites / temperature));
    }
}
