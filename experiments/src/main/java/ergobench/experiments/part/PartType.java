package ergobench.experiments.part;

import ergobench.core.api.Potential;
import ergobench.core.model.Model;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Something that a study can name, with the parameters that it takes. The loader, sweeps, {@code list}, the JSON Schema
 * and the manifest all follow from this.
 *
 * @param role the interface that its instances implement
 * @param codeDigest of a plug-in's code; a built-in part has none
 * @param interpreter the versions of Python and NumPy, for a part that runs in them
 */
public record PartType<T>(
        Class<T> role,
        String name,
        List<Declaration> parameters,
        BiFunction<PartSpec, PartMaker, T> maker,
        Optional<String> codeDigest,
        Optional<String> interpreter) {
    /** A built-in part. */
    public PartType(
            Class<T> role, String name, List<Declaration> parameters, BiFunction<PartSpec, PartMaker, T> maker) {
        this(role, name, parameters, maker, Optional.empty(), Optional.empty());
    }

    /** Named after its class: {@code OhzekiIchiki} is {@code ohzeki-ichiki}. */
    public static <T> PartType<T> of(Class<T> role, Class<? extends T> type) {
        return of(role, Names.dashed(type.getSimpleName()), type);
    }

    public static <T> PartType<T> of(Class<T> role, String name, Class<? extends T> type) {
        PartClass<? extends T> declared = new PartClass<>(type);
        return new PartType<>(role, name, declared.parameters(), declared::make);
    }

    /** With no parameters. The instance must keep no work arrays, since all blocks share it. */
    public static <T> PartType<T> fixed(Class<T> role, String name, T instance) {
        return new PartType<>(role, name, List.of(), (spec, parts) -> instance);
    }

    /** A potential that is its own model: each block gets a new instance of it. */
    public static PartType<Model> ofPotential(Class<? extends Potential> type) {
        PartType<Potential> potential = of(Potential.class, type);
        BiFunction<PartSpec, PartMaker, Model> model = (spec, parts) -> {
            if (potential.make(spec, parts).dimension() < 1) {
                throw new IllegalArgumentException("dimension() must be 1 or more");
            }
            return () -> potential.make(spec, parts);
        };
        return new PartType<>(Model.class, potential.name, potential.parameters, model);
    }

    public static List<String> names(List<? extends PartType<?>> types) {
        return types.stream().map(PartType::name).toList();
    }

    public static <T> Optional<PartType<T>> find(List<PartType<T>> types, String name) {
        return types.stream().filter(type -> type.name.equals(name)).findFirst();
    }

    public PartType<T> asPlugIn(String digest) {
        return new PartType<>(role, name, parameters, maker, Optional.of(digest), interpreter);
    }

    /** A new instance. A parameter that the spec leaves out has its default. */
    public T make(PartSpec spec, PartMaker parts) {
        return maker.apply(spec, parts);
    }

    public List<String> keys() {
        return parameters.stream().map(Declaration::key).toList();
    }

    /** Such as "hybrid takes gamma, mass, integrator". */
    public String describeKeys() {
        return name + " takes " + (parameters.isEmpty() ? "no parameters" : String.join(", ", keys()));
    }
}
