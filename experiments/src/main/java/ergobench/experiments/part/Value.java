package ergobench.experiments.part;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The value of a parameter. */
public sealed interface Value extends Serializable
        permits Value.Real, Value.Whole, Value.Flag, Value.Text, Value.NamedNumbers, Value.Data, Value.File, PartSpec {
    /** Empty unless it is a number. */
    default OptionalDouble asNumber() {
        if (this instanceof Whole whole) {
            return OptionalDouble.of((double) whole.number);
        }
        return this instanceof Real real ? OptionalDouble.of(real.number) : OptionalDouble.empty();
    }

    /** A number. */
    record Real(double number) implements Value {}

    /** A whole number. */
    record Whole(long number) implements Value {}

    /** True or false. */
    record Flag(boolean on) implements Value {}

    /** Free text, or one of a few words. */
    record Text(String text) implements Value {}

    /** The constants of a formula. */
    record NamedNumbers(Map<String, Double> numbers) implements Value {
        public NamedNumbers {
            numbers = Collections.unmodifiableMap(new TreeMap<>(numbers));
        }
    }

    /**
     * A formula that is summed over the rows of a file.
     *
     * @param digest of the names and numbers of the columns that the formula uses
     * @param columns those columns; null in stored results, which keep the digest alone
     */
    record Data(
            String file,
            String formula,
            int rows,
            String digest,
            @Nullable Map<String, double[]> columns) implements Value {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Data data
                    && file.equals(data.file)
                    && formula.equals(data.formula)
                    && digest.equals(data.digest);
        }

        @Override
        public int hashCode() {
            return Objects.hash(file, formula, digest);
        }
    }

    /**
     * A file that a plug-in reads.
     *
     * @param name as the study writes it
     * @param content what it held when the study was read; null in stored results, which keep the digest alone
     */
    @SuppressWarnings("ArrayRecordComponent") // The digest stands for it.
    record File(String name, String digest, byte @Nullable [] content) implements Value {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof File file && name.equals(file.name) && digest.equals(file.digest);
        }

        @Override
        public int hashCode() {
            return Objects.hash(name, digest);
        }
    }
}
