package ergobench.core.simulation;

import ergobench.core.api.Noise;
import ergobench.core.api.Potential;
import ergobench.core.api.Setting;
import ergobench.core.api.Statistic;
import java.util.OptionalLong;

/** The setting of a sampler that runs inside another. It is that of the block, except where a method is overridden. */
public interface ForwardingSetting extends Setting {
    Setting block();

    @Override
    default Potential potential() {
        return block().potential();
    }

    @Override
    default Potential uncountedPotential() {
        return block().uncountedPotential();
    }

    @Override
    default void countCalls(int lane, long gradientCalls, long energyCalls) {
        block().countCalls(lane, gradientCalls, energyCalls);
    }

    @Override
    default double temperature() {
        return block().temperature();
    }

    @Override
    default double dt() {
        return block().dt();
    }

    @Override
    default int lanes() {
        return block().lanes();
    }

    @Override
    default Noise noise() {
        return block().noise();
    }

    @Override
    default long burnInSteps() {
        return block().burnInSteps();
    }

    @Override
    default OptionalLong transitionsBetweenSwaps() {
        return block().transitionsBetweenSwaps();
    }

    @Override
    default void countRejection(int lane) {
        block().countRejection(lane);
    }

    @Override
    default Statistic statistic(String name) {
        return block().statistic(name);
    }
}
