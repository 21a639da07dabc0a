package ergobench.experiments.load.method;

import ergobench.core.api.Sampler;
import ergobench.core.model.Model;
import ergobench.core.model.XyModel;
import ergobench.core.simulation.Scales;
import ergobench.experiments.load.Keys;
import ergobench.experiments.load.parameter.Sweep;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Wrappers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a method's {@code scales}, {@code energy-scale} and {@code cluster}, at one point of its sweep.
 *
 * @param keys those of them that apply here
 * @param target empty after a mistake
 */
record WrapperReader(Field method, List<String> keys, Sweep sweep, Optional<Model> target) {
    @Nullable
    Scales scales() {
        Field ofX = sweep.pick(given("scales"));
        Field ofEnergy = sweep.pick(given("energy-scale"));
        if (!ofX.isPresent() && !ofEnergy.isPresent()) {
            return null;
        }
        return new Scales(
                ofX.isPresent() ? PositionReader.read(ofX, target, Range.POSITIVE) : List.of(1.0),
                Range.POSITIVE.read(ofEnergy, 1));
    }

    /** {@code durations} are those of the method's runs. */
    Wrappers.@Nullable Cluster cluster(MethodTimes times, Optional<Sampler> sampler, List<Double> durations) {
        Field field = given("cluster");
        if (!PhaseReader.hasKeys(field, Keys.CLUSTER)) {
            return null;
        }
        if (target.filter(model -> !(model instanceof XyModel)).isPresent()) {
            field.complain("Wolff moves need the potential xy");
        }
        Field every = sweep.pick(field.get("every"));
        double time = every.is("dt") ? times.ofATransition(sampler) : Range.POSITIVE.read(every);
        if (every.isPresent()) {
            times.requireWholeTransitions(every, time, sampler);
            if (durations.stream().anyMatch(duration -> duration < time)) {
                every.complain("must be at most each run's duration, or no move is made in it");
            }
        }
        return new Wrappers.Cluster(time);
    }

    /** A move reflects the angles themselves, and takes whole turns off them. */
    void requirePlainAngles(@Nullable Scales scales, Method.Runs runs) {
        Stream.of(Phase.RELAXATION, Phase.EQUILIBRIUM)
                .flatMap(phase -> runs.observables(phase).stream())
                .filter(List.of(new ObservableSpec.BuiltIn("x"), new ObservableSpec.BuiltIn("x-squared"))::contains)
                .forEach(spec -> method.complain("Wolff moves take whole turns off the angles, so " + spec.name()
                        + " means nothing. Observe the energy or the magnetization"));
        if (scales != null && scales.ofCoordinates().stream().anyMatch(scale -> scale != 1)) {
            given("scales").complain("Wolff moves need the angles in radians. Remove \"scales\"");
        }
    }

    private Field given(String key) {
        return keys.contains(key) ? method.get(key) : method.absent();
    }
}
