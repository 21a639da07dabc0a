package ergobench.experiments.part;

import ergobench.core.api.Parameter;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the parameters off a class, and makes its instances. A record's components are its parameters, and its
 * constructor with no arguments gives their defaults. A record that has no defaults, or takes a file, may have a constructor that takes the
 * parameters alone and works out its other components. Any other class has no parameters.
 */
public final class PartClass<T> {
    /** A component has no declaration if a study cannot write its type. It then keeps its default. */
    private record Component(RecordComponent reflected, Optional<Declaration> declaration) {
        boolean isOptional() {
            return reflected.getType() == Optional.class;
        }
    }

    private final Class<T> type;
    private final Optional<Constructor<T>> withNoArguments;
    private final List<Component> components;

    /** The class must have no {@link #obstacle}. */
    public PartClass(Class<T> type) {
        this.type = type;
        withNoArguments = constructor(type, Stream.empty());
        Optional<T> defaults = withNoArguments.map(PartClass::construct);
        components = type.isRecord()
                ? Stream.of(type.getRecordComponents())
                        .map(each -> new Component(each, declare(each, defaults)))
                        .toList()
                : List.of();
    }

    /** Why no study could make an instance. */
    public static Optional<String> obstacle(Class<?> type) {
        if (constructor(type, Stream.empty()).isPresent()) {
            return Optional.empty();
        }
        String need = type.getSimpleName() + " needs a constructor with no arguments";
        if (!type.isRecord()) {
            return Optional.of(need + ". To have parameters, it must be a record");
        }
        if (ofTheParameters(type).isPresent()) {
            return Optional.empty();
        }
        return Stream.of(type.getRecordComponents())
                .filter(component -> !isAParameter(component))
                .findFirst()
                .map(component -> need + ", or one that takes just its parameters, because a study cannot set "
                        + component.getName()
                        + ". A parameter is a number, a boolean, a string, an enum, a Path or an integrator");
    }

    /** The files that the defaults name. */
    public List<Path> defaultFiles() {
        return withNoArguments.map(PartClass::construct).stream()
                .flatMap(defaults -> components.stream()
                        .filter(each -> contentOf(each.reflected) == Path.class)
                        .flatMap(each -> held(each.reflected, defaults).stream()))
                .map(Path.class::cast)
                .toList();
    }

    List<Declaration> parameters() {
        return components.stream().flatMap(each -> each.declaration.stream()).toList();
    }

    /** A parameter that the spec leaves out has its default. What the class's constructor throws is passed on. */
    T make(PartSpec spec, PartMaker parts) {
        for (Declaration parameter : parameters()) {
            if (parameter.required() && !spec.parameters().containsKey(parameter.key())) {
                throw new InputException(
                        spec.name() + " has no default for its parameter " + Names.quote(parameter.key()));
            }
        }
        Optional<T> defaults = withNoArguments.map(PartClass::construct);
        if (defaults.isPresent() && parameters().stream().allMatch(each -> keepsItsDefault(each, spec))) {
            return defaults.get();
        }
        if (defaults.isEmpty() || (takesAFile() && ofTheParameters(type).isPresent())) {
            return construct(each -> each.declaration.isPresent(), spec, parts, defaults);
        }
        T made = construct(any -> true, spec, parts, defaults);
        requireDefaultsKept(spec, defaults.get(), made);
        requireFilesRead(spec, defaults.get(), made);
        return made;
    }

    /** With the constructor that takes just these components. */
    private T construct(Predicate<Component> taken, PartSpec spec, PartMaker parts, Optional<T> defaults) {
        List<Component> arguments = components.stream().filter(taken).toList();
        return construct(
                constructor(type, arguments.stream().map(Component::reflected)).orElseThrow(),
                arguments.stream()
                        .map(each -> argument(each, spec, parts, defaults))
                        .toArray());
    }

    private boolean takesAFile() {
        return parameters().stream().anyMatch(parameter -> parameter.kind() == ParameterKind.FILE);
    }

    /** A component that keeps its default may hold what was read from the default's file, and the study's would go unread. */
    private void requireFilesRead(PartSpec spec, T defaults, T made) {
        boolean givenAFile = spec.parameters().values().stream().anyMatch(Value.File.class::isInstance);
        for (Component component : components) {
            if (givenAFile
                    && component.declaration.isEmpty()
                    && Objects.deepEquals(read(component.reflected, defaults), read(component.reflected, made))) {
                throw new IllegalArgumentException(
                        type.getSimpleName() + " is given a file, but its " + component.reflected.getName()
                                + " would keep its default. Give the record a constructor that takes just its parameters");
            }
        }
    }

    private static boolean keepsItsDefault(Declaration parameter, PartSpec spec) {
        Value value = spec.parameters().get(parameter.key());
        return value == null
                || (!(value instanceof PartSpec) && parameter.fallback().equals(Optional.of(value)));
    }

    /** A default is read back from an instance, so a constructor that converts its arguments would convert it twice. */
    private void requireDefaultsKept(PartSpec spec, T defaults, T made) {
        for (Component component : components) {
            Declaration parameter = component.declaration.orElse(null);
            if (parameter != null
                    && parameter.fallback().isPresent()
                    && parameter.kind() != ParameterKind.PART
                    && keepsItsDefault(parameter, spec)
                    && !Objects.equals(read(component.reflected, defaults), read(component.reflected, made))) {
                throw new IllegalArgumentException(
                        "the constructor of " + type.getSimpleName() + " changes " + component.reflected.getName()
                                + ", so its default is not known. Let it keep its arguments as they are");
            }
        }
    }

    private @Nullable Object argument(Component component, PartSpec spec, PartMaker parts, Optional<T> defaults) {
        Optional<Object> given = component.declaration.flatMap(
                parameter -> Optional.ofNullable(spec.parameters().get(parameter.key()))
                        .map(value -> parameter.argumentFor(value, parts)));
        if (given.isEmpty() && defaults.isPresent()) {
            return read(component.reflected, defaults.get());
        }
        return component.isOptional() ? given : given.orElseThrow();
    }

    private Optional<Declaration> declare(RecordComponent component, Optional<T> defaults) {
        boolean optional = component.getType() == Optional.class;
        Class<?> content = contentOf(component);
        String key = Names.dashed(component.getName());
        Optional<Parameter> details = Optional.ofNullable(component.getAnnotation(Parameter.class));
        boolean required = details.filter(Parameter::required).isPresent() || (defaults.isEmpty() && !optional);
        Optional<Object> held = required ? Optional.empty() : defaults.flatMap(instance -> held(component, instance));
        return ParameterKind.of(content).map(found -> {
            Declaration bare = new Declaration(key, found, content, required, Optional.empty(), details);
            return new Declaration(key, found, content, required, held.flatMap(bare::valueOf), details);
        });
    }

    /** The component's type, or the type that it wraps if it is an {@code Optional}. */
    private static Class<?> contentOf(RecordComponent component) {
        return component.getGenericType() instanceof ParameterizedType generic
                        && generic.getRawType() == Optional.class
                        && generic.getActualTypeArguments()[0] instanceof Class<?> content
                ? content
                : component.getType();
    }

    private static Optional<Object> held(RecordComponent component, Object instance) {
        return Optional.ofNullable(read(component, instance))
                .map(value -> value instanceof Optional<?> wrapped ? wrapped.orElse(null) : value);
    }

    private static boolean isAParameter(RecordComponent component) {
        return ParameterKind.of(contentOf(component)).isPresent();
    }

    /** It is the canonical one, if every component is a parameter. */
    private static <T> Optional<Constructor<T>> ofTheParameters(Class<T> type) {
        return constructor(type, Stream.of(type.getRecordComponents()).filter(PartClass::isAParameter));
    }

    private static <T> Optional<Constructor<T>> constructor(Class<T> type, Stream<RecordComponent> arguments) {
        Class<?>[] argumentTypes = arguments.map(RecordComponent::getType).toArray(Class<?>[]::new);
        try {
            Constructor<T> constructor = type.getDeclaredConstructor(argumentTypes);
            constructor.setAccessible(true);
            return Optional.of(constructor);
        } catch (NoSuchMethodException e) {
            return Optional.empty();
        }
    }

    private static <T> T construct(Constructor<T> constructor, @Nullable Object... arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    private static @Nullable Object read(RecordComponent component, Object instance) {
        try {
            component.getAccessor().setAccessible(true);
            return component.getAccessor().invoke(instance);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    private static RuntimeException unwrapped(ReflectiveOperationException e) {
        return e.getCause() instanceof RuntimeException thrown
                ? thrown
                : new IllegalStateException(e.getCause() == null ? e : e.getCause());
    }
}
