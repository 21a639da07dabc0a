package ergobench.experiments.reference;

import ergobench.exact.NoExactAnswer;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.quantity.QuantityCatalog;
import ergobench.experiments.quantity.Subject;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Completes results with the references that have to be solved. */
public final class ReferenceSolver {
    /** Checks that differ in nothing else, such as their tolerance, share one solution. */
    private record ToSolve(String method, String quantity, String observable, Reference reference) {
        static ToSolve of(Check check) {
            String quantity = QuantityCatalog.make(check.quantity())
                    .derivedFrom()
                    .orElse(check.quantity().name());
            return new ToSolve(check.method(), quantity, check.observable(), check.reference());
        }
    }

    private ReferenceSolver() {}

    /** Results of format 1 were stored without their solved references. Later ones are returned as they are. */
    public static Results complete(Results stored, Catalog catalog) {
        return solve(stored, catalog, method -> List.of());
    }

    /** {@code visited} gives the points that a method reached, where the solver looks for weight too. */
    public static Results solve(Results results, Catalog catalog, Function<Method, List<List<Double>>> visited) {
        Manifest manifest = results.manifest();
        Map<ToSolve, List<Check>> open = results.study().allWithAReference().stream()
                .filter(check -> manifest.referenceOf(check).isEmpty())
                .collect(Collectors.groupingBy(ToSolve::of));
        open.values()
                .forEach(checks ->
                        requirePlugIns(results.study().method(checks.get(0).method()), manifest, catalog));
        Map<Check, Reference.Known> solved = new ConcurrentHashMap<>(manifest.solved());
        open.values().parallelStream().forEach(checks -> {
            Reference.Known answer = answer(checks.get(0), results, catalog, visited);
            checks.forEach(check -> solved.put(check, answer));
        });
        return new Results(manifest.withSolved(Map.copyOf(solved)), results.measurements());
    }

    /** Without its plug-in, a method of format 1 cannot be solved, or would be solved with a built-in part of the same name. */
    private static void requirePlugIns(Method method, Manifest manifest, Catalog catalog) {
        List<String> loaded = catalog.plugIns().stream().map(PartType::name).toList();
        Stream.of(method.sampler(), method.target().potential())
                .flatMap(PartSpec::withInnerParts)
                .map(PartSpec::name)
                .filter(name ->
                        Manifest.DIGEST_NOT_STORED.equals(manifest.plugIns().get(name)) && !loaded.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(manifest.study().name() + ": " + Names.quote(name)
                            + " comes from a plug-in. Give its file with --plugin");
                });
    }

    private static Reference.Known answer(
            Check check, Results results, Catalog catalog, Function<Method, List<List<Double>>> visited) {
        String source = check.reference().source();
        Subject subject = Subject.of(check, results);
        if (results.measurements().run(check.method(), check.phase()).diverged() > 0) {
            return new Reference.Unsolved("the run diverged", source);
        }
        try {
            MethodSolver solver = new MethodSolver(subject.method(), catalog, visited.apply(subject.method()));
            return check.reference() instanceof Reference.SlowMode slow
                    ? solver.slowMode(slow)
                    : QuantityCatalog.make(check.quantity()).solve(subject, solver);
        } catch (NoExactAnswer e) {
            return new Reference.Unsolved(String.valueOf(e.getMessage()), source);
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            if (catalog.plugInsOf(List.of(subject.method())).isEmpty()) {
                throw e;
            }
            return new Reference.Unsolved(
                    "the plug-in failed on the solver's points, which come in any number of lanes: "
                            + PlugIns.describe(e),
                    source);
        }
    }
}
