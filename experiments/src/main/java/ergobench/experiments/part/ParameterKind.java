package ergobench.experiments.part;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.model.Constants;
import ergobench.core.model.DataTerm;
import ergobench.core.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a parameter holds. The type of the record's component decides it. */
public enum ParameterKind {
    REAL(double.class, Double.class, float.class, Float.class),
    WHOLE(int.class, Integer.class, long.class, Long.class),
    FLAG(boolean.class, Boolean.class),
    TEXT(String.class),
    /** One of the constants of an enum. */
    CHOICE(Enum.class),
    /** Another part, by its name. */
    PART(Integrator.class, HamiltonianIntegrator.class, Model.class),
    /** A file beside the study. */
    FILE(Path.class),
    CONSTANTS(Constants.class),
    DATA(DataTerm.class);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Class<?>> types;

    ParameterKind(Class<?>... types) {
        this.types = List.of(types);
    }

    /** Whether a list in its place is a sweep. Constants are swept one by one instead, and a table not at all. */
    public boolean canBeAList() {
        return this != CONSTANTS && this != DATA;
    }

    /** Empty for a type that a study cannot write, such as that of a work array. */
    static Optional<ParameterKind> of(Class<?> type) {
        Class<?> wanted = type.isEnum() ? Enum.class : type;
        return Stream.of(values()).filter(kind -> kind.types.contains(wanted)).findFirst();
    }
}
