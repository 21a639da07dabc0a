package ergobench.experiments.part;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Parameter;
import ergobench.core.integrator.Heun;
import ergobench.core.model.Constants;
import ergobench.core.model.DataTerm;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One parameter of a part.
 *
 * @param type that of the record's component, or of the content of its {@code Optional}
 * @param fallback the default. A parameter that is neither required nor has one may be left out
 * @param details the component's annotation, if it has one
 */
public record Declaration(
        String key,
        ParameterKind kind,
        Class<?> type,
        boolean required,
        Optional<Value> fallback,
        Optional<Parameter> details) {

    public boolean positive() {
        return details.filter(Parameter::positive).isPresent();
    }

    public boolean wholeSteps() {
        return details.filter(Parameter::wholeSteps).isPresent();
    }

    /** The smallest value that the annotation and the type allow. */
    public double least() {
        return Math.max(details.map(Parameter::least).orElse(Double.NEGATIVE_INFINITY), -largestOfTheType());
    }

    public double most() {
        return Math.min(details.map(Parameter::most).orElse(Double.POSITIVE_INFINITY), largestOfTheType());
    }

    /** The words for an enum's constants. */
    public List<String> choices() {
        return Stream.of(type.getEnumConstants())
                .map(constant -> Names.of((Enum<?>) constant))
                .toList();
    }

    /** Such as "mass = 1" or "gamma (required)". */
    public String describe() {
        return key + fallback.map(value -> " = " + text(value)).orElse(required ? " (required)" : "");
    }

    /** The value that a component holds. Empty for a part that has no name in the catalog, and for a file, a table or constants. */
    Optional<Value> valueOf(Object component) {
        return switch (kind) {
            case REAL -> Optional.of(new Value.Real(((Number) component).doubleValue()));
            case WHOLE -> Optional.of(new Value.Whole(((Number) component).longValue()));
            case FLAG -> Optional.of(new Value.Flag((Boolean) component));
            case TEXT -> Optional.of(new Value.Text((String) component));
            case CHOICE -> Optional.of(new Value.Text(Names.of((Enum<?>) component)));
            case PART ->
                component.getClass().getPackageName().equals(Heun.class.getPackageName())
                        ? Optional.of(
                                PartSpec.of(Names.dashed(component.getClass().getSimpleName())))
                        : Optional.empty();
            case FILE, CONSTANTS, DATA -> Optional.empty();
        };
    }

    /** What the record's constructor takes for this value. */
    Object argumentFor(Value value, PartMaker parts) {
        return switch (kind) {
            case REAL -> narrowed(((Value.Real) value).number());
            case WHOLE -> narrowed(((Value.Whole) value).number());
            case FLAG -> ((Value.Flag) value).on();
            case TEXT -> ((Value.Text) value).text();
            case CHOICE -> type.getEnumConstants()[choices().indexOf(((Value.Text) value).text())];
            case PART -> parts.make(type, (PartSpec) value);
            case FILE -> FileCopies.of((Value.File) value);
            case CONSTANTS -> new Constants(((Value.NamedNumbers) value).numbers());
            case DATA -> new DataTerm(((Value.Data) value).formula(), requireNonNull(((Value.Data) value).columns()));
        };
    }

    private Object narrowed(double number) {
        if (type == float.class || type == Float.class) {
            return (float) number;
        }
        return number;
    }

    private Object narrowed(long number) {
        if (isInt()) {
            return Math.toIntExact(number);
        }
        return number;
    }

    private boolean isInt() {
        return type == int.class || type == Integer.class;
    }

    private double largestOfTheType() {
        if (type == float.class || type == Float.class) {
            return Float.MAX_VALUE;
        }
        return isInt() ? Integer.MAX_VALUE : Double.POSITIVE_INFINITY;
    }

    /** A number, a truth value, a word, or the name of a file or a part, as a study would write it. */
    public static String text(Value value) {
        if (value instanceof Value.Real real) {
            return Numbers.exact(real.number());
        }
        if (value instanceof Value.Whole whole) {
            return Long.toString(whole.number());
        }
        if (value instanceof Value.Flag flag) {
            return Boolean.toString(flag.on());
        }
        if (value instanceof Value.File file) {
            return file.name();
        }
        return value instanceof Value.Text text ? text.text() : ((PartSpec) value).name();
    }
}
