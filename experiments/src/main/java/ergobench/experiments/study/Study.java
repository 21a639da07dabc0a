package ergobench.experiments.study;

import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import java.util.List;
import java.util.NoSuchElementException;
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
        List<Check> checks,
        List<Tuning> tunings,
        List<Claim> claims) {
    public Study withSeed(long newSeed) {
        return new Study(name, title, description, choices, newSeed, quick, methods, checks, tunings, claims);
    }

    public Study withClaims(List<Claim> newClaims) {
        return new Study(name, title, description, choices, seed, quick, methods, checks, tunings, newClaims);
    }

    /** The checks, and the references of the claims. */
    public List<Check> allWithAReference() {
        return Stream.concat(checks.stream(), claims.stream().flatMap(claim -> claim.references().stream()))
                .toList();
    }

    /** Those that are run as written, and the first settings of those that are tuned. */
    public List<Method> everyMethod() {
        return Stream.concat(methods.stream(), tunings.stream().map(Tuning::first))
                .toList();
    }

    public Method method(String methodName) {
        return everyMethod().stream()
                .filter(method -> method.name().equals(methodName))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(name + " has no method " + methodName));
    }

    /** The tables that its formulas sum over. */
    public List<Value.Data> data() {
        return parts().flatMap(PartSpec::data).distinct().toList();
    }

    /** The files that its plug-ins are given. */
    public List<Value.File> files() {
        return parts().flatMap(PartSpec::files).distinct().toList();
    }

    private Stream<PartSpec> parts() {
        return everyMethod().stream()
                .flatMap(method -> Stream.concat(
                        Stream.of(method.target().potential(), method.sampler()),
                        method.phases().stream()
                                .flatMap(phase -> method.observables(phase).stream())
                                .flatMap(spec -> spec instanceof ObservableSpec.OfPlugIn plugged
                                        ? Stream.of(plugged.part())
                                        : Stream.empty())));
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
                checks.stream().filter(applies).toList(),
                List.of(),
                List.of());
    }
}
