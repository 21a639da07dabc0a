package ergobench.experiments.tuning;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.dynamics.AuxiliaryEnergy;
import ergobench.core.simulation.Scales;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.run.Definition;
import ergobench.experiments.study.Exchange;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A method, with the values that its parameters may take. Its step is always searched.
 *
 * @param scales the units that the method asks for. Without them it gets those of all the others
 */
public record SearchSpace(
        String name, PartSpec written, Optional<Exchange> exchange, Optional<Scales> scales, List<Knob> knobs) {
    public static SearchSpace of(String name, PartSpec sampler, List<Tuning.Varied> varied) {
        return new SearchSpace(
                name,
                sampler,
                Optional.empty(),
                Optional.empty(),
                varied.stream().map(Knob::of).toList());
    }

    /** It is named without its target, as in a comparison. So the same method has the same search in both, and the same figure. */
    static SearchSpace of(Tuning tuning) {
        Method first = tuning.first();
        return new SearchSpace(
                tuning.nameWithoutTheTarget(),
                first.sampler(),
                Optional.ofNullable(first.exchange()),
                Optional.ofNullable(first.scales()),
                tuning.varied().stream().map(Knob::of).toList());
    }

    public SearchSpace with(PartSpec sampler) {
        return new SearchSpace(name, sampler, exchange, scales, knobs);
    }

    public SearchSpace keeping(Predicate<Knob> kept) {
        return new SearchSpace(
                name, written, exchange, scales, knobs.stream().filter(kept).toList());
    }

    /** A knob of the user's stands after their earlier ones, and in place of any other for that parameter. */
    public SearchSpace with(Knob own) {
        Tuning.Owner owner = own.varied().owner();
        Stream<Knob> others = knobs.stream()
                .filter(knob -> !knob.isTheUsers()
                        && !(knob.key().equals(own.key()) && knob.varied().owner() == owner));
        List<Knob> all = Stream.of(knobs.stream().filter(Knob::isTheUsers), Stream.of(own), others)
                .flatMap(some -> some)
                .toList();
        PartSpec complete = owner.find(written, own.key()).isPresent()
                ? written
                : own.set(written, own.tested().orElseThrow());
        return new SearchSpace(name, complete, exchange, scales, all);
    }

    /** The sampler as it is tested. Its times have yet to be fitted to a step. */
    public PartSpec untuned() {
        PartSpec sampler = written;
        for (Knob knob : knobs) {
            sampler = knob.isTheUsers() ? knob.set(sampler, knob.tested().orElseThrow()) : sampler;
        }
        return sampler;
    }

    /** This space, tested with one of the user's lists or ranges at an end instead. The {@code values} are written like "friction=20". */
    public record AtAnEnd(SearchSpace space, String values) {}

    public List<AtAnEnd> atTheEnds() {
        return knobs.stream()
                .filter(Knob::isTheUsers)
                .flatMap(knob -> Stream.of(knob.at(0), knob.at(1))
                        .distinct()
                        .filter(end -> !knob.tested().equals(Optional.of(end)))
                        .map(end -> new AtAnEnd(testedAt(knob, end), knob.key() + "=" + Declaration.text(end))))
                .toList();
    }

    private SearchSpace testedAt(Knob changed, Value value) {
        List<Knob> others = knobs.stream()
                .map(knob -> knob.equals(changed) ? new Knob(knob.varied(), Optional.of(value)) : knob)
                .toList();
        return new SearchSpace(name, written, exchange, scales, others);
    }

    public List<PartSpec> untunedAndAtTheEnds() {
        return Stream.concat(Stream.of(this), atTheEnds().stream().map(AtAnEnd::space))
                .map(SearchSpace::untuned)
                .toList();
    }

    SearchSpace untunedSpace() {
        return with(untuned()).keeping(knob -> false);
    }

    /** With one value for each knob. */
    PartSpec at(List<Value> setting) {
        PartSpec sampler = written;
        for (int i = 0; i < knobs.size(); i++) {
            sampler = knobs.get(i).set(sampler, setting.get(i));
        }
        return sampler;
    }

    /** The method at a setting, with no run yet. It is named after {@code target}, and has the {@code usual} scales unless it asks for others. */
    Method method(NamedTarget target, List<Value> setting, double dt, Optional<Scales> usual, Catalog catalog) {
        PartSpec sampler = fittedTo(dt, at(setting), catalog);
        boolean yIsACopy = catalog.sampler(sampler) instanceof AuxiliaryEnergy coupled && coupled.yIsACopyOfX();
        Start start = yIsACopy ? new Start(target.start().x(), target.start().x()) : target.start();
        Method plain = new NamedTarget(target.name(), target.target(), start).method(target.name(), sampler, dt, 1);
        Method scaled = scales.or(() -> usual).map(plain::with).orElse(plain);
        return exchange.map(ladder -> {
                    double transition =
                            Numbers.round(dt * (double) catalog.sampler(sampler).stepsPerTransition(dt), 14);
                    return scaled.with(new Exchange(ladder.temperatures(), wholeNumberOf(transition, ladder.every())));
                })
                .orElse(scaled);
    }

    /** The same for a winner. Its setting lists the knobs first, in their order. */
    public Method method(NamedTarget target, Optimum.Setting printed, Optional<Scales> usual, Catalog catalog) {
        List<Value> setting = IntStream.range(0, knobs.size())
                .mapToObj(
                        i -> knobs.get(i).printedAs(printed.parameters().get(i).value()))
                .toList();
        return method(target, setting, printed.dt(), usual, catalog);
    }

    public Sampler sampler(Catalog catalog) {
        return catalog.sampler(untuned());
    }

    public boolean isPlugIn(Catalog catalog) {
        return !catalog.plugInsOf(Sampler.class, written).isEmpty();
    }

    public boolean isInPython(Catalog catalog) {
        return catalog.interpreterOf(Sampler.class, written).isPresent();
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

    private static double wholeNumberOf(double unit, double time) {
        return Numbers.round(unit * (double) Math.max(1, Math.round(time / unit)), 14);
    }

    /** All that a search depends on. */
    String definition(Catalog catalog) {
        List<Value> middle = knobs.stream().map(knob -> knob.at(0.5)).toList();
        return Json.oneLine(List.of(
                name,
                exchange.stream().toList(),
                scales.stream().toList(),
                Definition.of(Sampler.class, at(middle), catalog),
                knobs.stream()
                        .map(knob -> List.of(
                                knob.key(),
                                knob.varied().owner(),
                                knob.varied().range().stream().toList(),
                                knob.varied().values().stream()
                                        .map(value -> Manifest.definition(knob.set(written, value)))
                                        .toList()))
                        .toList()));
    }
}
