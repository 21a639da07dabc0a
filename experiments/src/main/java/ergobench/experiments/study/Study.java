package ergobench.experiments.study;

import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Json;
import java.util.List;
import java.util.function.Predicate;

/**
 * A study, ready to run.
 *
 * @param name the file's name without its ending, and the name of the results' folder
 * @param choices what was decided where the source is silent
 * @param quick whether the coarser settings under the {@code quick} keys are in force
 */
public record Study(
        String name,
        String title,
        String description,
        List<String> choices,
        long seed,
        boolean quick,
        List<Method> methods,
        List<Check> checks) {
    public Study withSeed(long newSeed) {
        return new Study(name, title, description, choices, newSeed, quick, methods, checks);
    }

    public Method method(String methodName) {
        return methods.stream()
                .filter(method -> method.name().equals(methodName))
                .findFirst()
                .orElseThrow();
    }

    /** A digest of all that the measurements depend on in the study, apart from its seed. */
    public String definition() {
        return Digests.of(Json.write(methods));
    }

    /** Only these methods, and the checks on them. */
    public Study withMethods(List<Method> kept) {
        Predicate<Check> applies = check -> kept.stream()
                .anyMatch(method -> method.name().equals(check.method())
                        && method.phases().contains(check.quantity().phase()));
        return new Study(
                name,
                title,
                description,
                choices,
                seed,
                quick,
                kept,
                checks.stream().filter(applies).toList());
    }
}
