package ergobench.core.exchange;

import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import java.util.function.Supplier;

/**
 * A sampler may keep a gradient, which a swap of x makes wrong. One that has no {@code resume} of its own is therefore bound
 * anew after a swap. Short trials on scratch chains show whether that would lose anything.
 */
final class Rebinding {
    private static final int ROUNDS = 8;

    private Rebinding() {}

    /** Throws {@link IllegalArgumentException} unless all that the sampler keeps follows from its state, or is drawn afresh when it is bound. */
    static void requireHarmless(Supplier<Sampler> sampler, Setting block, State start) {
        if (new ScratchChain(sampler.get(), block, start).resumes()) {
            return;
        }
        ScratchChain plain = new ScratchChain(sampler.get(), block, start);
        ScratchChain interrupted = new ScratchChain(sampler.get(), block, start);
        boolean drawsWhenBound = new ScratchChain(sampler.get(), block, start).drawsWhenBound();
        for (int round = 0; round < ROUNDS; round++) {
            plain.advance();
            interrupted.advance();
            interrupted.bind();
        }
        if (plain.hasAskedForTheBurnIn()) {
            throw new IllegalArgumentException(
                    "this sampler adapts during the burn-in, and would start again after each swap of replica exchange. Give its Transition a method resume()");
        }
        if (!drawsWhenBound && !plain.isLike(interrupted)) {
            throw new IllegalArgumentException(
                    "this sampler carries something from step to step, such as a momentum or its last kick, that a swap of replica exchange would spoil. "
                            + "Choose another integrator or sampler. In one of your own, keep a momentum in y, or give its Transition a method resume()");
        }
    }
}
