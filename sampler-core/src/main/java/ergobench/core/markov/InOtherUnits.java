package ergobench.core.markov;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.dynamics.AuxiliaryEnergy;
import ergobench.core.simulation.ForwardingSetting;
import ergobench.core.simulation.Rescaled;
import ergobench.core.simulation.Scales;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A sampler that sees its target in other units. The x that is observed stays in the target's own, and so does a y that is a copy of x. */
public record InOtherUnits(Sampler sampler, Scales scales) implements Enclosing, Rescaled {
    @Override
    public Sampler inner() {
        return sampler;
    }

    @Override
    public Transition bind(Setting setting, State state) {
        double[] toX = scales.ofABlock(setting.potential().dimension(), setting.lanes());
        boolean scalesY = yIsACopyOfX();
        State own = new State(divided(state.x(), toX), scalesY ? divided(state.y(), toX) : state.y());
        Transition transition = sampler.bind(
                new RescaledSetting(
                        setting,
                        new RescaledPotential(setting.potential(), scales),
                        new RescaledPotential(setting.uncountedPotential(), scales),
                        setting.temperature() / scales.ofEnergy()),
                own);
        Runnable publish = () -> {
            ARITHMETIC.multiply(own.x(), toX, state.x());
            if (scalesY) {
                ARITHMETIC.multiply(own.y(), toX, state.y());
            }
        };
        // Rounding may change the start's last bit. That must not look like a move.
        publish.run();
        return () -> {
            transition.advance();
            publish.run();
        };
    }

    private static double[] divided(double[] values, double[] by) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] / by[i])
                .toArray();
    }

    /** In the target's unit of energy. */
    @Override
    public Optional<Potential> auxiliaryFor(Potential target) {
        Scales back = new Scales(List.of(1.0), 1 / scales.ofEnergy());
        return yIsACopyOfX()
                ? Optional.of(target)
                : AuxiliaryEnergy.of(sampler, target).map(ofY -> new RescaledPotential(ofY, back));
    }

    /** Other units also stretch the clock, so its time cannot be compared with another method's. */
    @Override
    public boolean keepsTime() {
        return sampler.keepsTime() && scales.equals(Scales.NONE);
    }

    private record RescaledSetting(Setting block, Potential potential, Potential uncountedPotential, double temperature)
            implements ForwardingSetting {}
}
