package ergobench.core.exchange;

import ergobench.core.api.Setting;
import ergobench.core.api.Statistic;
import ergobench.core.simulation.ForwardingSetting;
import java.util.OptionalLong;

/** What one copy is given: its own temperature, and the block's noise and account. Only the coldest copy's statistics are {@code reported}. */
record CopySetting(Setting block, double temperature, long transitions, boolean reported) implements ForwardingSetting {
    @Override
    public OptionalLong transitionsBetweenSwaps() {
        return OptionalLong.of(transitions);
    }

    @Override
    public void countRejection(int lane) {
        if (reported) {
            block.countRejection(lane);
        }
    }

    @Override
    public Statistic statistic(String name) {
        return reported ? block.statistic(name) : (lane, value) -> {};
    }
}
