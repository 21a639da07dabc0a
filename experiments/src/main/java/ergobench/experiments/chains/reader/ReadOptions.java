package ergobench.experiments.chains.reader;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the user wants the files to be read.
 *
 * @param variables the only columns to analyse. If it is empty, all are that have no other role
 * @param walkers the number of chains whose rows take turns, where no column says so
 * @param spacing the column whose step is the time between draws
 */
public record ReadOptions(
        List<String> variables,
        Role chain,
        Role step,
        Role weight,
        OptionalInt walkers,
        Optional<String> spacing,
        boolean keepWarmUp) {

    /** Which column has a role: the one that is named, none, or the one that seems to. */
    public record Role(Optional<String> column, boolean guess) {
        public static final Role GUESS = new Role(Optional.empty(), true);

        public boolean isNone() {
            return !guess && column.isEmpty();
        }

        /** From a flag's value, which is a column's name or "none". */
        public static Role of(@Nullable String typed) {
            return typed == null
                    ? GUESS
                    : new Role(typed.equals("none") ? Optional.empty() : Optional.of(typed), false);
        }
    }

    /** Every column that a flag names. */
    public List<String> named() {
        return Stream.concat(
                        variables.stream(),
                        Stream.of(chain.column, step.column, weight.column, spacing)
                                .flatMap(Optional::stream))
                .toList();
    }
}
