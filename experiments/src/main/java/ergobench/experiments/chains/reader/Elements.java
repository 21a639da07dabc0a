package ergobench.experiments.chains.reader;

import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** The names of the elements of a vector or an array, as ArviZ writes them: theta[Choate], or sigma[0, 1]. */
public final class Elements {
    private Elements() {}

    /** With no labels it is the scalar itself. */
    public static String name(String array, List<String> labels) {
        return labels.isEmpty() ? array : array + "[" + String.join(", ", labels) + "]";
    }

    /** The name of a column that its file does not name. The one at place 0 is column-1. */
    public static String numbered(int place) {
        return "column-" + (place + 1);
    }

    /** Whether a name that the user typed means this variable: it does if it is that of the variable or of its whole array. */
    public static boolean isMeant(String variable, String typed) {
        // Stan writes theta.1, and R's users type sigma[0,1].

        return variable.equals(typed)
                || variable.replace(", ", ",").equals(typed)
                || (variable.startsWith(typed)
                        && variable.substring(typed.length()).matches("\\[.*|(\\.\\d+)+"));
    }

    /** Throws unless each name that was typed means some variable. */
    public static void requireAmong(Collection<String> variables, List<String> typed, Path file) {
        for (String name : typed) {
            if (variables.stream().noneMatch(variable -> isMeant(variable, name))) {
                throw new InputException(
                        file + ": there is no variable " + Names.quote(name) + ". " + Names.advice(name, variables));
            }
        }
    }
}
