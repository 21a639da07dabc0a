package ergobench.core.wolff;

import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.exchange.ScratchChain;
import ergobench.core.markov.Enclosing;
import ergobench.core.markov.Steps;
import ergobench.core.simulation.ForwardingSetting;
import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * A sampler on the XY lattice, with a {@link ClusterFlip} after every {@code every} of time. The move keeps the density of x. A y or a
 * momentum stays as it is, since its density does not depend on x.
 */
public final class WithWolffMoves implements Enclosing {
    private final Supplier<Sampler> samplers;
    private final Sampler inner;
    private final double every;

    /** {@code samplers} is asked for a new instance for each trial of {@link ScratchChain}. */
    public WithWolffMoves(Supplier<Sampler> samplers, double every) {
        this.samplers = samplers;
        this.every = every;
        inner = samplers.get();
    }

    @Override
    public Sampler inner() {
        return inner;
    }

    @Override
    public Transition bind(Setting block, State state) {
        long between = Steps.count(every, block.dt()) / stepsPerTransition(block.dt());
        ScratchChain.requireHarmlessRebinding(samplers, block, state);
        Setting setting = new Interrupted(block, between);
        ClusterFlip flip = new ClusterFlip(block, state);
        return new Transition() {
            private Transition own = inner.bind(setting, state);
            private long transitions;

            @Override
            public void advance() {
                own.advance();
                if (++transitions % between == 0) {
                    flip.advance();
                    resume();
                }
            }

            @Override
            public boolean resume() {
                if (!own.resume()) {
                    own = inner.bind(setting, state);
                }
                return true;
            }
        };
    }

    /** Under replica exchange as well, x may change at the moments of both. */
    private record Interrupted(Setting block, long betweenMoves) implements ForwardingSetting {
        @Override
        public OptionalLong transitionsBetweenSwaps() {
            long betweenSwaps = block.transitionsBetweenSwaps().orElse(betweenMoves);
            return OptionalLong.of(BigInteger.valueOf(betweenMoves)
                    .gcd(BigInteger.valueOf(betweenSwaps))
                    .longValue());
        }
    }
}
