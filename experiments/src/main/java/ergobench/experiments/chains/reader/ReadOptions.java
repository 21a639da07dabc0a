package ergobench.experiments.chains.reader;

import ergobench.experiments.text.InputException;
import java.nio.file.Path;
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
 * @param axes those of an array, in turn
 */
public record ReadOptions(
        List<String> variables,
        Role chain,
        Role step,
        Role weight,
        OptionalInt walkers,
        Optional<String> spacing,
        boolean keepWarmUp,
        Optional<List<Axis>> axes) {
    public ReadOptions withVariables(List<String> others) {
        return new ReadOptions(others, chain, step, weight, walkers, spacing, keepWarmUp, axes);
    }

    /** For a format that says itself what its axes are. */
    public void refuseAxes(Path file) {
        if (axes.isPresent()) {
            throw new InputException(
                    file + ": --axes is only for NumPy's arrays. This file says itself what its chains and draws are");
        }
    }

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
