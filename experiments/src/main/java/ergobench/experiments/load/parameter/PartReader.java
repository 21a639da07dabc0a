package ergobench.experiments.load.parameter;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Potential;
import ergobench.core.model.Model;
import ergobench.experiments.load.Keys;
import ergobench.experiments.load.Reading;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.ParameterKind;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Method;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads parts, at one point of a sweep, by what their types declare. */
public final class PartReader {
    /** A part that was read without a mistake, and an instance that shows that its constructor accepts the values. {@code swept} is the point of the sweep so far. */
    public record ReadPart<T>(PartSpec spec, T instance, List<Method.Swept> swept) {}

    /** A span of time that must be a whole number of steps. */
    public record Span(Field field, double time) {}

    private final Reading reading;
    private final Sweep sweep;
    private final List<Span> spans = new ArrayList<>();

    /** An H_y must be as large as the target, so its required {@code dimension} or {@code side} may be left out. Set once the target is read. */
    private Map<String, Value> sizesOfTheTarget = Map.of();

    public PartReader(Reading reading, Sweep sweep) {
        this.reading = reading;
        this.sweep = sweep;
    }

    /** Those of all the parts that have been read. */
    public List<Span> spansInSteps() {
        return spans;
    }

    /** The target: {@code {potential: NAME, ...}}. */
    public Optional<ReadPart<Model>> target(Field mapping, Field temperature) {
        SharedKeys keys = new SharedKeys(
                mapping,
                Keys.TARGET,
                key -> Names.canonical(key).equals("temperature") ? temperature : mapping.get(key));
        Optional<ReadPart<Model>> target = potential(keys, find(Model.class, mapping.get("potential"), "potential"));
        target.ifPresent(found -> {
            int dimension = found.instance.coordinates().dimension();
            sizesOfTheTarget = Map.of(
                    "dimension", new Value.Whole(dimension),
                    "side", new Value.Whole(Math.max(2, Math.round(Math.sqrt(dimension)))));
        });
        return target;
    }

    /** The part that the field names. Empty after a problem. */
    public <T> Optional<PartType<T>> find(Class<T> role, Field name, String what) {
        List<String> known = reading.catalog().names(role);
        Stream<PartType<?>> integrators = Stream.concat(
                reading.catalog().types(Integrator.class).stream(),
                reading.catalog().types(HamiltonianIntegrator.class).stream());
        Optional<PartType<?>> ofAnotherRole = Stream.concat(reading.catalog().plugIns().stream(), integrators)
                .filter(type -> name.is(type.name()) && known.stream().noneMatch(name::is))
                .findFirst();
        if (ofAnotherRole.isPresent()) {
            name.complain(ofAnotherRole.get().name() + " implements "
                    + interfaceName(ofAnotherRole.get().role()) + ", and this needs " + interfaceName(role)
                    + ". Choose from: " + String.join(", ", known));
            return Optional.empty();
        }
        return name.choice(what + " (one of your own needs --plugin)", known)
                .map(found -> reading.catalog().type(role, found));
    }

    private static String interfaceName(Class<?> role) {
        return (role == Model.class ? Potential.class : role).getSimpleName();
    }

    /** Its parameters stand among {@code keys}. {@code name} is where the study names it. Empty after a problem. */
    public <T> Optional<ReadPart<T>> read(PartType<T> type, Field name, SharedKeys keys) {
        int before = reading.problems().count();
        keys.admit(type);
        Map<String, Value> values = new LinkedHashMap<>();
        Map<String, Field> places = new LinkedHashMap<>();
        for (Declaration parameter : type.parameters()) {
            if (keys.claim(type, parameter)) {
                Field field = keys.get(parameter.key());
                Field place = pick(parameter.kind(), field);
                Optional<Value> value =
                        place.isPresent() ? given(parameter, place, keys) : leftOut(type, parameter, place);
                value.ifPresent(found -> values.put(parameter.key(), found));
                places.put(parameter.key(), place);
                if (parameter.wholeSteps() && value.orElse(null) instanceof Value.Real time) {
                    spans.add(new Span(place, time.number()));
                }
            }
        }
        if (reading.problems().count() > before) {
            return Optional.empty();
        }
        PartSpec spec = new PartSpec(type.name(), values);
        try {
            return Optional.of(new ReadPart<>(spec, type.make(spec, reading.catalog()), sweep.labels()));
        } catch (RuntimeException | LinkageError | AssertionError refusal) {
            new Refusal(type, spec, reading.catalog()).report(refusal, name, places);
            return Optional.empty();
        }
    }

    private Field pick(ParameterKind kind, Field field) {
        if (!kind.canBeAList()) {
            return field;
        }
        return kind == ParameterKind.TEXT || kind == ParameterKind.FILE ? sweep.pickText(field) : sweep.pick(field);
    }

    private Optional<Value> given(Declaration parameter, Field field, SharedKeys keys) {
        return switch (parameter.kind()) {
            case REAL -> Optional.of(ValueReader.real(parameter, field));
            case WHOLE -> Optional.of(ValueReader.whole(parameter, field));
            case FLAG -> Optional.of(new Value.Flag(field.flag()));
            case TEXT -> Optional.of(new Value.Text(field.text()));
            case CHOICE -> Optional.of(ValueReader.choice(parameter, field));
            case CONSTANTS -> Optional.of(ValueReader.constants(field, sweep));
            case FILE -> reading.dataFiles().file(field);
            case DATA -> reading.dataFiles().read(field);
            case PART -> inner(parameter, field, keys).map(ReadPart::spec);
        };
    }

    private Optional<Value> leftOut(PartType<?> type, Declaration parameter, Field field) {
        if (!parameter.required()) {
            return parameter.fallback();
        }
        Value fromTheTarget = type.role() == Model.class ? sizesOfTheTarget.get(parameter.key()) : null;
        if (fromTheTarget != null && parameter.kind() == ParameterKind.WHOLE) {
            return Optional.of(fromTheTarget);
        }
        field.complain(Names.quote(parameter.key()) + " is missing: " + type.describeKeys());
        return Optional.empty();
    }

    /** A part within another. Its parameters stand beside its name; those of a potential may also have a mapping of their own. */
    private Optional<? extends ReadPart<?>> inner(Declaration parameter, Field name, SharedKeys keys) {
        if (parameter.type() == Model.class && name.isMapping()) {
            boolean onlyAFormula = !name.get("potential").isPresent()
                    && (name.get("formula").isPresent() || name.get("data").isPresent());
            return potential(
                    new SharedKeys(name, List.of("potential")),
                    onlyAFormula
                            ? Optional.of(reading.catalog().type(Model.class, "formula"))
                            : find(Model.class, name.get("potential"), "potential"));
        }
        Optional<? extends PartType<?>> type =
                find(parameter.type(), name, parameter.type() == Model.class ? "potential" : parameter.key());
        if (type.isEmpty()) {
            keys.admitAnything();
            return Optional.empty();
        }
        // In a sweep over several parts, a key may belong to any of them.
        for (Field alternative : keys.get(parameter.key()).items()) {
            if (!alternative.isMapping()) {
                Names.find(alternative.text(), reading.catalog().names(parameter.type()))
                        .ifPresent(found -> keys.admit(reading.catalog().type(parameter.type(), found)));
            }
        }
        return read(type.get(), name, keys);
    }

    private Optional<ReadPart<Model>> potential(SharedKeys keys, Optional<PartType<Model>> type) {
        List<String> keysOfAnyPotential =
                Keys.join(Keys.TARGET, Keys.of(reading.catalog().types(Model.class)));
        if (type.isEmpty()) {
            keys.refuseUnknownKeys(keys.get("potential"), keysOfAnyPotential);
            return Optional.empty();
        }
        Optional<ReadPart<Model>> potential = read(type.get(), keys.get("potential"), keys);
        keys.refuseTheRest(keysOfAnyPotential, "this potential");
        return potential;
    }
}
