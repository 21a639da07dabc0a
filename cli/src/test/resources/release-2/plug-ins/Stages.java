import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Potential;

/** So many leapfrog steps make one. */
public record Stages(int count) implements HamiltonianIntegrator {
    public int order() {
        return 2;
    }

    public Step bind(Potential potential, double mass, double h) {
        double t = h / count;
        return (position, momentum, gradient) -> {
            for (int stage = 0; stage < count; stage++) {
                for (int i = 0; i < position.length; i++) {
                    momentum[i] -= t / 2 * gradient[i];
                    position[i] += t * momentum[i] / mass;
                }
                potential.gradient(position, gradient);
                for (int i = 0; i < position.length; i++) {
                    momentum[i] -= t / 2 * gradient[i];
                }
            }
        };
    }
}
