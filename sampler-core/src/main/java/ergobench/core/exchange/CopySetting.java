package ergobench.core.exchange;

import ergobench.core.api.Noise;
import ergobench.core.api.Potential;
import ergobench.core.api.Setting;
import ergobench.core.api.Statistic;
import java.util.OptionalLong;

/** What one copy is given: its own temperature, and the block's noise and account. Only the coldest copy's statistics are {@code reported}. */
record CopySetting(Setting block, double temperature, long transitions, boolean reported) implements Setting {
    @Override
    public Potential potential() {
        return block.potential();
    }

    @Override
    public Potential uncountedPotential() {
        return block.uncountedPotential();
    }

    @Override
    public void countCalls(int lane, long gradientCalls, long energyCalls) {
        block.countCalls(lane, gradientCalls, energyCalls);
    }

    @Override
    public double dt() {
        return block.dt();
    }

    @Override
    public int lanes() {
        return block.lanes();
    }

    @Override
    public Noise noise() {
        return block.noise();
    }

    @Override
    public long burnInSteps() {
        return block.burnInSteps();
    }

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
