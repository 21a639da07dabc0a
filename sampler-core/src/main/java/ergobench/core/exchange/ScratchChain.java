package ergobench.core.exchange;

import ergobench.core.api.Noise;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.noise.LaneNoise;
import java.util.Arrays;

/** A scratch chain that costs its block nothing. All have the same noise, which is not the block's. */
final class ScratchChain implements Setting {
    private final Sampler sampler;
    private final Setting block;
    private final State state;
    private final Noise noise;
    private Sampler.Transition transition;
    private boolean askedForTheBurnIn;

    ScratchChain(Sampler sampler, Setting block, State start) {
        this.sampler = sampler;
        this.block = block;
        state = new State(start.x().clone(), start.y().clone());
        noise = newNoise(block.lanes());
        transition = sampler.bind(this, state);
    }

    private static Noise newNoise(int lanes) {
        return new LaneNoise(0, "trial", 0, lanes);
    }

    void bind() {
        transition = sampler.bind(this, state);
    }

    void advance() {
        transition.advance();
    }

    boolean resumes() {
        return transition.resume();
    }

    /** To be asked before any transition. */
    boolean drawsWhenBound() {
        double[] next = new double[lanes()];
        double[] first = new double[lanes()];
        noise.uniform(next);
        newNoise(lanes()).uniform(first);
        return !Arrays.equals(next, first);
    }

    boolean hasAskedForTheBurnIn() {
        return askedForTheBurnIn;
    }

    boolean isLike(ScratchChain other) {
        return Arrays.equals(state.x(), other.state.x()) && Arrays.equals(state.y(), other.state.y());
    }

    @Override
    public Potential potential() {
        return block.uncountedPotential();
    }

    @Override
    public double temperature() {
        return block.temperature();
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
        return noise;
    }

    @Override
    public long burnInSteps() {
        askedForTheBurnIn = true;
        return block.burnInSteps();
    }

    @Override
    public void countRejection(int lane) {}
}
