package ergobench.experiments.tuning;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.run.Definition;
import ergobench.experiments.study.Exchange;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.TargetSize;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A method, with the values that its parameters may take. Its step is always searched.
 *
 * @param written its sampler, with the numbers that have {@code units} as multiples of those
 */
public record SearchSpace(
        String name,
        PartSpec written,
        Optional<Exchange> exchange,
        List<Knob> knobs,
        Map<String, TargetSize.Unit> units) {
    /** Its lists are tried from the value nearest to the sampler's own. */
    public static SearchSpace of(
            String name, PartSpec sampler, List<Tuning.Varied> varied, Map<String, TargetSize.Unit> units) {
        return new SearchSpace(
                name,
                sampler,
                Optional.empty(),
                varied.stream().map(list -> Knob.of(list, sampler)).toList(),
                units);
    }

    static SearchSpace of(Tuning tuning) {
        Method first = tuning.first();
        SearchSpace alone = of(first.name(), first.sampler(), tuning.varied(), Map.of());
        return new SearchSpace(
                alone.name, alone.written, Optional.ofNullable(first.exchange()), alone.knobs, alone.units);
    }

    public SearchSpace with(PartSpec sampler) {
        return new SearchSpace(name, sampler, exchange, knobs, units);
    }

    public SearchSpace keeping(Predicate<Knob> kept) {
        return new SearchSpace(
                name, written, exchange, knobs.stream().filter(kept).toList(), units);
    }

    /** A list of the user's stands after their earlier ones, and in place of any other for that parameter. */
    public SearchSpace with(Knob list) {
        Stream<Knob> others = knobs.stream()
                .filter(knob -> !knob.tryAll() && !(knob.key().equals(list.key()) && knob.owner() == list.owner()));
        List<Knob> all = Stream.of(knobs.stream().filter(Knob::tryAll), Stream.of(list), others)
                .flatMap(some -> some)
                .toList();
        PartSpec complete =
                list.owner().find(written, list.key()).isPresent() ? written : list.set(written, list.first());
        return new SearchSpace(name, complete, exchange, all, units);
    }

    /** With the first value of each of the user's lists. Its times have yet to be fitted to a step. */
    public PartSpec untuned(TargetSize size) {
        PartSpec sampler = written;
        for (Map.Entry<String, TargetSize.Unit> unit : units.entrySet()) {
            sampler = sampler.with(unit.getKey(), written.number(unit.getKey()) * size.of(unit.getValue()));
        }
        for (Knob knob : knobs) {
            sampler = knob.tryAll() ? knob.set(sampler, knob.first()) : sampler;
        }
        return sampler;
    }

    /** The user's lists stand as they are. */
    List<Knob> knobsFor(TargetSize size) {
        return knobs.stream()
                .map(knob -> knob.tryAll() || !units.containsKey(knob.key())
                        ? knob
                        : knob.times(size.of(requireNonNull(units.get(knob.key())))))
                .toList();
    }

    public Sampler sampler(Catalog catalog) {
        return catalog.sampler(untuned(TargetSize.ONE));
    }

    public boolean isPlugIn(Catalog catalog) {
        return !catalog.plugInsOf(Sampler.class, written).isEmpty();
    }

    /** Whether a transition is a trajectory of many steps, as a parameter that must be a whole number of them shows. */
    public boolean followsTrajectories(Catalog catalog) {
        return catalog.type(Sampler.class, written.name()).parameters().stream().anyMatch(Declaration::wholeSteps);
    }

    public boolean suits(NamedTarget target, Catalog catalog) {
        return suits(catalog.model(target.target()).potential(), catalog);
    }

    /** A plug-in that throws instead of answering has not said no. Its runs then show whether it works. */
    public boolean suits(Potential potential, Catalog catalog) {
        try {
            return sampler(catalog).suits(potential);
        } catch (RuntimeException noAnswer) {
            return true;
        }
    }

    /** A time that must be a whole number of steps, such as a trajectory's length, is rounded to one. */
    public static PartSpec fittedTo(double dt, PartSpec sampler, Catalog catalog) {
        PartSpec fitted = sampler;
        for (Declaration parameter : catalog.type(Sampler.class, sampler.name()).parameters()) {
            Value value = sampler.parameters()
                    .getOrDefault(parameter.key(), parameter.fallback().orElse(null));
            if (parameter.wholeSteps() && value instanceof Value.Real time) {
                fitted = fitted.with(parameter.key(), wholeNumberOf(dt, time.number()));
            }
        }
        return fitted;
    }

    /** With its span rounded to a whole number of transitions of this length. */
    Optional<Exchange> exchangeFor(double transition) {
        return exchange.map(ladder -> new Exchange(ladder.temperatures(), wholeNumberOf(transition, ladder.every())));
    }

    private static double wholeNumberOf(double unit, double time) {
        return Numbers.round(unit * (double) Math.max(1, Math.round(time / unit)), 14);
    }

    /** All that a search depends on: where it begins, and each setting that differs from that in one parameter. */
    String definition(Catalog catalog) {
        PartSpec first = written;
        for (Knob knob : knobs) {
            first = knob.set(first, knob.first());
        }
        List<Object> parts = new ArrayList<>(
                List.of(name, units, exchange.stream().toList(), Definition.of(Sampler.class, first, catalog)));
        for (Knob knob : knobs) {
            parts.add(knob.tryAll());
            parts.addAll(knob.tryAll() ? List.of(knob.key(), knob.owner()) : List.of());
            for (int i = 0; i < knob.values().size(); i++) {
                parts.add(Manifest.definition(knob.set(first, i)));
            }
        }
        return Json.oneLine(parts);
    }
}
