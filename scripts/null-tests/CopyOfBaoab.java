import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;

/** BAOAB at a mass of 1, written as a user would write it. It must tie with the built-in one. */
public record CopyOfBaoab(double friction) implements Sampler {
    public CopyOfBaoab() {
        this(1);
    }

    @Override
    public Transition bind(Setting setting, State state) {
        double[] x = state.x();
        double[] momentum = new double[x.length];
        double[] gradient = new double[x.length];
        double[] kick = new double[x.length];
        double half = setting.dt() / 2;
        double kept = StrictMath.exp(-friction * setting.dt());
        setting.potential().gradient(x, gradient);
        return () -> {
            setting.noise().gaussian(kick, Math.sqrt((1 - kept * kept) * setting.temperature()));
            for (int i = 0; i < x.length; i++) {
                double before = momentum[i] - half * gradient[i];
                momentum[i] = kept * before + kick[i];
                x[i] += half * (before + momentum[i]);
            }
            setting.potential().gradient(x, gradient);
            for (int i = 0; i < x.length; i++) {
                momentum[i] -= half * gradient[i];
            }
        };
    }
}
