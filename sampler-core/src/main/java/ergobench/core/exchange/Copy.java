package ergobench.core.exchange;

import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;

/** The sampler at one temperature of the ladder. */
final class Copy {
    final double[] x;
    final double[] energy;
    final double temperature;

    private final Sampler sampler;
    private final Setting setting;
    private final State state;

    private Sampler.Transition transition;

    Copy(Sampler sampler, Setting setting, State state) {
        this.sampler = sampler;
        this.setting = setting;
        this.state = state;

        x = state.x();
        energy = new double[setting.lanes()];
        temperature = setting.temperature();
        transition = sampler.bind(setting, state);
    }

    void advance() {
        transition.advance();
    }

    /** After a round of swaps. A copy that had no partner in it still has its own x, and need not be bound anew. */
    void resume(boolean hadAPartner) {
        if (!transition.resume() && hadAPartner) {
            transition = sampler.bind(setting, state);
        }
    }
}
