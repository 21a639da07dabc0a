package ergobench.experiments.study;

import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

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
                .orElseThrow(() -> new NoSuchElementException(name + " has no method " + methodName));
    }

    /** The methods that one entry of the study file expands to. */
    public List<Method> family(String family) {
        List<Method> members = methods.stream()
                .filter(method -> method.family().equals(family))
                .toList();
        if (members.isEmpty()) {
            throw new NoSuchElementException(name + " has no method " + family);
        }
        return members;
    }

    /** The method of a family in which a swept key has this value. */
    public Method method(String family, String key, double value) {
        String label = Numbers.exact(value);
        return family(family).stream()
                .filter(method -> method.swept(key).map(Double::valueOf).equals(Optional.of(value)))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(family + " is not swept through " + key + " = " + label));
    }

    /** The tables that its formulas sum over. */
    public List<Value.Data> data() {
        return methods.stream()
                .flatMap(method -> Stream.of(method.target().potential(), method.sampler()))
                .flatMap(PartSpec::data)
                .distinct()
                .toList();
    }

    /** Only these methods, and the checks on them. */
    public Study withMethods(List<Method> kept) {
        Predicate<Check> applies = check -> kept.stream()
                .anyMatch(method ->
                        method.name().equals(check.method()) && method.phases().contains(check.phase()));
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
