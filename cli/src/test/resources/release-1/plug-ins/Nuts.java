import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;

/** Random-walk Metropolis, under a name that a later version may give to a sampler of its own. */
public final class Nuts implements Sampler {
    @Override
    public Transition bind(Setting setting, State state) {
        int lanes = setting.lanes();
        double[] x = state.x();
        double[] proposal = new double[x.length];
        double[] before = new double[lanes];
        double[] after = new double[lanes];
        double[] uniform = new double[lanes];
        return () -> {
            setting.noise().gaussian(proposal, Math.sqrt(2 * setting.temperature() * setting.dt()));
            for (int i = 0; i < x.length; i++) {
                proposal[i] += x[i];
            }
            setting.potential().energy(x, before);
            setting.potential().energy(proposal, after);
            setting.noise().uniform(uniform);
            for (int lane = 0; lane < lanes; lane++) {
                if (Helper.accepts(uniform[lane], (after[lane] - before[lane]) / setting.temperature())) {
                    for (int i = lane; i < x.length; i += lanes) {
                        x[i] = proposal[i];
                    }
                } else {
                    setting.countRejection(lane);
                }
            }
        };
    }
}

/** Midpoint.java has another class of this name. */
final class Helper {
    static boolean accepts(double uniform, double rise) {
        return uniform <= StrictMath.exp(-rise);
    }
}
