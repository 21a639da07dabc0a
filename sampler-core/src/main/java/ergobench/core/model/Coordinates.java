package ergobench.core.model;

import ergobench.core.api.Observable;
import ergobench.core.formula.Formula;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** What the coordinates of a target are called in the formulas of observables. */
public sealed interface Coordinates {
    int dimension();

    /** The row, from 0, of the single coordinate that has this name. */
    OptionalInt rowOf(String name);

    /**
     * The name that stands for each coordinate in turn, so that a formula in it is averaged over the coordinates. There
     * is none where several coordinates have names of their own.
     */
    Optional<String> siteName();

    String nameOf(int row);

    /** The names, for a message. */
    String describe();

    /** The row of the coordinate that x means, where it is one among several. */
    default OptionalInt rowOfX() {
        return siteName().isEmpty() ? rowOf("x") : OptionalInt.empty();
    }

    /** Whether the formula is averaged over the sites, and is not one of single coordinates. */
    default boolean isOverSites(Formula formula) {
        return siteName()
                .filter(site -> formula.variables().stream().allMatch(name -> name.equals(site) || name.equals("y")))
                .isPresent();
    }

    /** Whether the formula reads the sampler's auxiliary variable. */
    default boolean usesY(Formula formula) {
        return isOverSites(formula) && !List.of(siteName().orElseThrow()).containsAll(formula.variables());
    }

    default Observable observe(Formula formula) {
        return isOverSites(formula)
                ? formula.ofSites(siteName().orElseThrow())
                : formula.ofCoordinates(name -> rowOf(name).orElseThrow());
    }

    /** The variables of a formula. */
    record Named(List<String> names) implements Coordinates {
        @Override
        public int dimension() {
            return names.size();
        }

        @Override
        public String nameOf(int row) {
            return names.get(row);
        }

        @Override
        public OptionalInt rowOf(String name) {
            return names.contains(name) ? OptionalInt.of(names.indexOf(name)) : OptionalInt.empty();
        }

        @Override
        public Optional<String> siteName() {
            return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
        }

        @Override
        public String describe() {
            return String.join(", ", names);
        }
    }

    /** x1, x2 and so on, while x stands for each in turn. */
    record Numbered(int dimension) implements Coordinates {
        private static final Pattern NAME = Pattern.compile("x[1-9]\\d{0,8}");

        @Override
        public OptionalInt rowOf(String name) {
            if (!NAME.matcher(name).matches()) {
                return OptionalInt.empty();
            }
            int number = Integer.parseInt(name.substring(1));
            return number <= dimension ? OptionalInt.of(number - 1) : OptionalInt.empty();
        }

        @Override
        public Optional<String> siteName() {
            return Optional.of("x");
        }

        @Override
        public String nameOf(int row) {
            return "x" + (row + 1);
        }

        @Override
        public String describe() {
            return dimension == 1 ? "x1" : "x1 to x" + dimension;
        }
    }
}
