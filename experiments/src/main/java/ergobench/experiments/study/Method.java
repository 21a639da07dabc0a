package ergobench.experiments.study;

import ergobench.core.markov.Hmc;
import ergobench.core.simulation.Scales;
import ergobench.core.simulation.Start;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import java.io.Serializable;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One sampler on one target.
 *
 * @param name the family's name, followed by the swept values if there are any: {@code hybrid[gamma=5]}
 * @param family the name in the study file
 * @param mayDiverge whether a divergence is a result like any other, as in a search for the best step
 */
public record Method(
        String name,
        String family,
        List<Swept> sweep,
        Target target,
        PartSpec sampler,
        Wrappers wrappers,
        double dt,
        int replicas,
        Start start,
        Runs runs,
        boolean mayDiverge)
        implements Serializable {
    /** The kinds of run that a method has. */
    public record Runs(
            @Nullable Relaxation relaxation,
            @Nullable Equilibrium equilibrium,
            @Nullable Accuracy accuracy) implements Serializable {
        public static final Runs NONE = new Runs(null, null, null);

        /** Empty where there is no such run. */
        public List<ObservableSpec> observables(Phase phase) {
            return switch (phase) {
                case RELAXATION -> relaxation == null ? List.of() : relaxation.observables();
                case EQUILIBRIUM -> equilibrium == null ? List.of() : equilibrium.observables();
                case ACCURACY -> accuracy == null ? List.of() : accuracy.observables();
            };
        }

        /** The duration of each after its burn-in. */
        public List<Double> measuredSpans() {
            return Stream.of(
                            Optional.ofNullable(relaxation).map(Relaxation::duration),
                            Optional.ofNullable(equilibrium).map(Equilibrium::duration),
                            Optional.ofNullable(accuracy).map(Accuracy::duration))
                    .flatMap(Optional::stream)
                    .toList();
        }

        public static Runs of(Equilibrium equilibrium) {
            return new Runs(null, equilibrium, null);
        }

        public static Runs of(Accuracy accuracy) {
            return new Runs(null, null, accuracy);
        }
    }
    /** The value that a swept key has in this method. */
    public record Swept(String key, String value) implements Serializable {
        /** Such as {@code hybrid[gamma=5,dt=0.01]}, or the family's name where nothing is swept. */
        public static String name(String family, List<Swept> sweep) {
            return sweep.isEmpty()
                    ? family
                    : sweep.stream()
                            .map(each -> each.key + "=" + each.value)
                            .collect(Collectors.joining(",", family + "[", "]"));
        }
    }

    public Optional<String> swept(String key) {
        return sweep.stream()
                .filter(each -> each.key.equals(key))
                .map(Swept::value)
                .findFirst();
    }

    /** The copies that one replica simulates: one for each temperature. */
    public int copies() {
        Exchange exchange = exchange();
        return exchange == null ? 1 : 1 + exchange.temperatures().size();
    }

    /** Whether its sampler runs by itself on the target as that is written. */
    public boolean isUnwrapped() {
        return wrappers.equals(Wrappers.NONE);
    }

    /** Whether it is HMC as the paper runs it: with leapfrog, a Metropolis test, and no jitter or wrapper. */
    public boolean isPlainHmc() {
        return sampler.is("hmc")
                && isUnwrapped()
                && sampler.findNumber("jitter").orElse(0) == 0
                && !new Value.Flag(false).equals(sampler.parameters().get("metropolis"))
                && sampler.withInnerParts().allMatch(part -> part.is("hmc") || part.is("leapfrog"));
    }

    /** Whether it is HMC with a jitter that rounds to no whole step. */
    public boolean hasAJitterWithoutEffect() {
        double jitter = sampler.findNumber("jitter").orElse(0);
        OptionalDouble waitingTime = sampler.findNumber("waiting-time");
        return sampler.is("hmc")
                && jitter > 0
                && waitingTime.isPresent()
                && phases().stream()
                        .anyMatch(phase ->
                                Hmc.spreadOfSteps(Math.round(waitingTime.getAsDouble() / dt(phase)), jitter) == 0);
    }

    /** The same method with one phase only, and without what cannot change its blocks. */
    public Method only(Phase phase) {
        Runs one = new Runs(
                phase == Phase.RELAXATION ? relaxation() : null,
                phase == Phase.EQUILIBRIUM ? equilibrium() : null,
                phase == Phase.ACCURACY ? accuracy() : null);
        return new Method(name, family, sweep, target, sampler, wrappers, dt(phase), replicas, start, one, false);
    }

    public Method with(Runs others) {
        return new Method(name, family, sweep, target, sampler, wrappers, dt, replicas, start, others, mayDiverge);
    }

    public Method with(Exchange ladder) {
        return with(new Wrappers(wrappers.cluster(), ladder, scales()));
    }

    public Method with(Scales units) {
        return with(new Wrappers(wrappers.cluster(), exchange(), units));
    }

    private Method with(Wrappers others) {
        return new Method(name, family, sweep, target, sampler, others, dt, replicas, start, runs, mayDiverge);
    }

    /** With one more swept value, ahead of the others. */
    public Method labelled(Swept label) {
        List<Swept> all = Stream.concat(Stream.of(label), sweep.stream()).toList();
        return new Method(
                Swept.name(family, all), family, all, target, sampler, wrappers, dt, replicas, start, runs, mayDiverge);
    }

    public @Nullable Exchange exchange() {
        return wrappers.exchange();
    }

    public @Nullable Scales scales() {
        return wrappers.scales();
    }

    public @Nullable Relaxation relaxation() {
        return runs.relaxation;
    }

    public @Nullable Equilibrium equilibrium() {
        return runs.equilibrium;
    }

    public @Nullable Accuracy accuracy() {
        return runs.accuracy;
    }

    public double dt(Phase phase) {
        Double own = phase == Phase.EQUILIBRIUM && runs.equilibrium != null ? runs.equilibrium.dt() : null;
        return own == null ? dt : own;
    }

    /** Empty where the method lacks the phase. */
    public List<ObservableSpec> observables(Phase phase) {
        return runs.observables(phase);
    }

    public ObservableSpec observable(Phase phase, String observableName) {
        return observables(phase).stream()
                .filter(each -> each.name().equals(observableName))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(name + " does not observe " + observableName));
    }

    /** The simulated time of a phase, burn-in included. */
    public double duration(Phase phase) {
        return burnIn(phase)
                + switch (phase) {
                    case RELAXATION -> runs.relaxation == null ? 0 : runs.relaxation.duration();
                    case EQUILIBRIUM -> runs.equilibrium == null ? 0 : runs.equilibrium.duration();
                    case ACCURACY -> runs.accuracy == null ? 0 : runs.accuracy.duration();
                };
    }

    /** The simulated time of a phase that is not measured. */
    public double burnIn(Phase phase) {
        return switch (phase) {
            case RELAXATION -> 0;
            case EQUILIBRIUM -> runs.equilibrium == null ? 0 : runs.equilibrium.burnIn();
            case ACCURACY -> runs.accuracy == null ? 0 : runs.accuracy.burnIn();
        };
    }

    public List<Phase> phases() {
        return Stream.of(Phase.values()).filter(phase -> duration(phase) > 0).toList();
    }
}
