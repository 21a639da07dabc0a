package ergobench.core.exchange;

import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.markov.Enclosing;
import ergobench.core.markov.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Replica exchange. Each replica runs the sampler at the target's temperature, and copies of it at higher ones. After
 * every {@code every} of time, the even neighbours on that ladder try to swap their x, and the next time the odd ones:
 *
 * <pre>
 *   chance = min(1, exp((1/Tᵢ − 1/Tⱼ)(Uᵢ − Uⱼ)))
 * </pre>
 *
 * Only x is swapped. A y or a momentum stays, since its density suits its own temperature whatever x is.
 */
public final class ReplicaExchange implements Enclosing {
    private final Supplier<Sampler> sampler;
    private final Sampler ofTheColdest;
    private final List<Double> hotterTemperatures;
    private final double every;
    private final SwapRule rule;

    /** The logarithm of the chance of a swap, from 1/Tᵢ − 1/Tⱼ and Uᵢ − Uⱼ. */
    @FunctionalInterface
    interface SwapRule {
        double logChance(double gapInColdness, double gapInEnergy);
    }

    /** {@code sampler} is asked for an instance for each copy. The temperatures rise, and are all above the target's. */
    public ReplicaExchange(Supplier<Sampler> sampler, List<Double> hotterTemperatures, double every) {
        this(sampler, hotterTemperatures, every, (gapInColdness, gapInEnergy) -> gapInColdness * gapInEnergy);
    }

    ReplicaExchange(Supplier<Sampler> sampler, List<Double> hotterTemperatures, double every, SwapRule rule) {
        this.sampler = sampler;
        this.hotterTemperatures = List.copyOf(hotterTemperatures);
        this.every = every;
        this.rule = rule;
        ofTheColdest = sampler.get();
    }

    @Override
    public Sampler inner() {
        return ofTheColdest;
    }

    @Override
    public Transition bind(Setting setting, State state) {
        long transitions = Steps.count(every, setting.dt()) / stepsPerTransition(setting.dt());
        ScratchChain.requireHarmlessRebinding(sampler, setting, state);
        List<State> hotterStates = hotterTemperatures.stream()
                .map(any -> new State(state.x().clone(), state.y().clone()))
                .toList();
        List<Copy> copies = new ArrayList<>();
        copies.add(new Copy(ofTheColdest, new CopySetting(setting, setting.temperature(), transitions, true), state));
        for (int k = 0; k < hotterStates.size(); k++) {
            Setting hotter = new CopySetting(setting, hotterTemperatures.get(k), transitions, false);
            copies.add(new Copy(sampler.get(), hotter, hotterStates.get(k)));
        }
        return new TemperatureLadder(setting, copies, transitions, rule);
    }
}
