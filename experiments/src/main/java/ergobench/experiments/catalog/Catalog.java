package ergobench.experiments.catalog;

import ergobench.core.api.Observable;
import ergobench.core.api.Sampler;
import ergobench.core.exchange.ReplicaExchange;
import ergobench.core.formula.Formula;
import ergobench.core.markov.InOtherUnits;
import ergobench.core.model.Model;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Scales;
import ergobench.core.wolff.WithWolffMoves;
import ergobench.experiments.part.PartMaker;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.study.Exchange;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Target;
import ergobench.experiments.study.Wrappers;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The parts that a study can name: the built-in ones, and those of plug-ins. It is immutable. */
public record Catalog(List<PartType<?>> types) implements PartMaker {

    public static Catalog builtIn() {
        return new Catalog(BuiltInParts.ALL);
    }

    /** The new part replaces one of the same role and name. */
    public Catalog with(PartType<?> added) {
        Predicate<PartType<?>> replaced = type ->
                type.role() == added.role() && Names.canonical(type.name()).equals(Names.canonical(added.name()));
        return new Catalog(Stream.concat(types.stream().filter(replaced.negate()), Stream.of(added))
                .toList());
    }

    /** The parts that implement this interface. */
    @SuppressWarnings("unchecked") // A PartType<T> is one whose role is T's class.
    public <T> List<PartType<T>> types(Class<T> role) {
        return types.stream()
                .filter(type -> type.role() == role)
                .map(type -> (PartType<T>) type)
                .toList();
    }

    public List<String> names(Class<?> role) {
        return PartType.names(types(role));
    }

    public <T> PartType<T> type(Class<T> role, String name) {
        return PartType.find(types(role), name)
                .orElseThrow(() ->
                        new InputException(Names.quote(name) + " comes from a plug-in. Give its file with --plugin"));
    }

    public List<PartType<?>> plugIns() {
        return types.stream().filter(type -> type.codeDigest().isPresent()).toList();
    }

    public boolean isPlugIn(Class<?> role, PartSpec spec) {
        return type(role, spec.name()).codeDigest().isPresent();
    }

    /** A formula or a plug-in. The built-in potentials are finite wherever they have weight, and these need not be. */
    public boolean isTheUsersOwn(Target target) {
        return target.potential().is("formula") || isPlugIn(Model.class, target.potential());
    }

    /** The digest of the code of each plug-in that these methods run, by its name. */
    public SortedMap<String, String> plugInsOf(List<Method> methods) {
        return digestsOf(methods.stream().flatMap(this::partsOf));
    }

    /** The same for one part, and those within it. */
    public SortedMap<String, String> plugInsOf(Class<?> role, PartSpec spec) {
        return digestsOf(partsOf(role, spec));
    }

    private static SortedMap<String, String> digestsOf(Stream<PartType<?>> parts) {
        SortedMap<String, String> digests = new TreeMap<>();
        parts.forEach(type -> type.codeDigest().ifPresent(digest -> digests.put(type.name(), digest)));
        return digests;
    }

    /** The versions of Python and NumPy, if any of these methods runs in them. */
    public Optional<String> interpreterOf(List<Method> methods) {
        return interpreterAmong(methods.stream().flatMap(this::partsOf));
    }

    /** The same for one part, and those within it. */
    public Optional<String> interpreterOf(Class<?> role, PartSpec spec) {
        return interpreterAmong(partsOf(role, spec));
    }

    /** The same for all the plug-ins. */
    public Optional<String> interpreter() {
        return interpreterAmong(types.stream());
    }

    private static Optional<String> interpreterAmong(Stream<PartType<?>> parts) {
        return parts.flatMap(type -> type.interpreter().stream()).findFirst();
    }

    /** How wide the blocks of this method are. */
    public Block.Width widthOf(Method method) {
        return interpreterOf(List.of(method)).isPresent() ? Block.Width.FOR_A_ROUND_TRIP : Block.Width.FOR_THE_CACHE;
    }

    private Stream<PartType<?>> partsOf(Method method) {
        Stream<PartType<?>> observables = method.phases().stream()
                .flatMap(phase -> method.observables(phase).stream())
                .flatMap(observable -> observable instanceof ObservableSpec.OfPlugIn plugged
                        ? partsOf(Observable.class, plugged.part())
                        : Stream.empty());
        return Stream.concat(
                Stream.concat(
                        partsOf(Sampler.class, method.sampler()),
                        partsOf(Model.class, method.target().potential())),
                observables);
    }

    private Stream<PartType<?>> partsOf(Class<?> role, PartSpec spec) {
        PartType<?> type = type(role, spec.name());
        Stream<PartType<?>> within = type.parameters().stream()
                .flatMap(parameter -> spec.parameters().get(parameter.key()) instanceof PartSpec inner
                        ? partsOf(parameter.type(), inner)
                        : Stream.empty());
        return Stream.concat(Stream.of(type), within);
    }

    @Override
    public <T> T make(Class<T> role, PartSpec spec) {
        return type(role, spec.name()).make(spec, this);
    }

    public Model model(Target target) {
        return make(Model.class, target.potential());
    }

    public Sampler sampler(PartSpec spec) {
        return make(Sampler.class, spec);
    }

    /** The method's sampler, within its {@link Wrappers}. */
    public Sampler samplerOf(Method method) {
        Exchange exchange = method.exchange();
        Scales scales = method.scales();
        double unitOfEnergy = scales == null ? 1 : scales.ofEnergy();
        Wrappers.Cluster cluster = method.wrappers().cluster();
        Supplier<Sampler> plain = () -> sampler(method.sampler());
        Supplier<Sampler> ofOneCopy = cluster == null ? plain : () -> new WithWolffMoves(plain, cluster.every());
        Sampler sampler = exchange == null
                ? ofOneCopy.get()
                : new ReplicaExchange(
                        ofOneCopy,
                        exchange.temperatures().stream()
                                .map(hotter -> hotter / unitOfEnergy)
                                .toList(),
                        exchange.every());
        return scales == null ? sampler : new InOtherUnits(sampler, scales);
    }

    /** A new instance, for one block. */
    public Observable observable(ObservableSpec spec, Model target) {
        if (spec instanceof ObservableSpec.OfPlugIn plugged) {
            return make(Observable.class, plugged.part());
        }
        if (spec instanceof ObservableSpec.OfFormula written) {
            return target.coordinates().observe(new Formula(written.formula(), target.constants()));
        }
        return switch (spec.name()) {
            case "x" -> BuiltInObservables.x();
            case "x-squared" -> BuiltInObservables.xSquared();
            case "magnetization" -> BuiltInObservables.magnetization();
            case "magnetization-length-squared" -> BuiltInObservables.magnetizationLengthSquared();
            case "energy" -> BuiltInObservables.energy(target.potential());
            default -> throw new IllegalArgumentException(spec.name() + " is not a built-in observable");
        };
    }
}
