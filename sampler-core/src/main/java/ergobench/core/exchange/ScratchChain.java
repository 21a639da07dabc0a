package ergobench.core.exchange;

import ergobench.core.api.Noise;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.noise.LaneNoise;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A sampler may keep a gradient, which a swap of x or a cluster move makes wrong. One that has no {@code resume} of its own is therefore bound
 * anew after each. Short trials on scratch chains show whether that would lose anything.
 *
 * <p>A scratch chain costs its block nothing. All have the same noise, which is not the block's.
 */
public final class ScratchChain implements Setting {
    private static final int ROUNDS = 8;

    private final Sampler sampler;
    private final Setting block;
    private final State state;
    private final Noise noise;
    private Sampler.Transition transition;
    private boolean askedForTheBurnIn;

    private ScratchChain(Sampler sampler, Setting block, State start) {
        this.sampler = sampler;
        this.block = block;
        state = new State(start.x().clone(), start.y().clone());
        noise = newNoise(block.lanes());
        transition = sampler.bind(this, state);
    }

    /** Throws {@link IllegalArgumentException} unless all that the sampler keeps follows from its state, or is drawn afresh when it is bound. */
    public static void requireHarmlessRebinding(Supplier<Sampler> sampler, Setting block, State start) {
        if (new ScratchChain(sampler.get(), block, start).transition.resume()) {
            return;
        }
        ScratchChain plain = new ScratchChain(sampler.get(), block, start);
        ScratchChain interrupted = new ScratchChain(sampler.get(), block, start);
        boolean drawsWhenBound = new ScratchChain(sampler.get(), block, start).drawsWhenBound();
        for (int round = 0; round < ROUNDS; round++) {
            plain.transition.advance();
            interrupted.transition.advance();
            interrupted.bind();
        }
        if (plain.askedForTheBurnIn) {
            throw new IllegalArgumentException(
                    "this sampler adapts during the burn-in, and would start again after each swap or cluster move. Give its Transition a method resume()");
        }
        if (!drawsWhenBound && !plain.isLike(interrupted)) {
            throw new IllegalArgumentException(
                    "this sampler carries something from step to step, such as a momentum or its last kick, that a swap or a cluster move would spoil. "
                            + "Choose another integrator or sampler. In one of your own, keep a momentum in y, or give its Transition a method resume()");
        }
    }

    private static Noise newNoise(int lanes) {
        return new LaneNoise(0, "trial", 0, lanes);
    }

    private void bind() {
        transition = sampler.bind(this, state);
    }

    /** To be asked before any transition. */
    private boolean drawsWhenBound() {
        double[] next = new double[lanes()];
        double[] first = new double[lanes()];
        noise.uniform(next);
        newNoise(lanes()).uniform(first);
        return !Arrays.equals(next, first);
    }

    private boolean isLike(ScratchChain other) {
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
