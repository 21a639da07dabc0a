package ergobench.experiments.reference;

import ergobench.exact.NoExactAnswer;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.quantity.Quantities;
import ergobench.experiments.quantity.Subject;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Completes results with the references that have to be solved. */
public final class References {
    /** Checks that differ in nothing else, such as their tolerance, share one solution. */
    private record Question(String method, String quantity, String observable, Reference reference) {
        static Question of(Check check) {
            String quantity = Quantities.make(check.quantity())
                    .derivedFrom()
                    .orElse(check.quantity().name());
            return new Question(check.method(), quantity, check.observable(), check.reference());
        }
    }

    private References() {}

    /** Solves what is still open: everything for a new run and for results of format 1, and nothing for later results. */
    public static Results solve(Results results, Catalog catalog) {
        Manifest manifest = results.manifest();
        Map<Question, List<Check>> open = results.study().checks().stream()
                .filter(check -> manifest.referenceOf(check).isEmpty())
                .collect(Collectors.groupingBy(Question::of));
        Map<Check, Reference.Known> solved = new ConcurrentHashMap<>(manifest.solved());
        open.values().parallelStream().forEach(checks -> {
            Reference.Known answer = answer(checks.get(0), results, catalog);
            checks.forEach(check -> solved.put(check, answer));
        });
        return new Results(manifest.withSolved(Map.copyOf(solved)), results.measurements());
    }

    private static Reference.Known answer(Check check, Results results, Catalog catalog) {
        String source = check.reference().source();
        Subject subject = Subject.of(check, results);
        if (results.measurements().run(check.method(), check.phase()).diverged() > 0) {
            return new Reference.Unsolved("the run diverged", source);
        }
        try {
            MethodSolver solver = new MethodSolver(subject.method(), catalog);
            return check.reference() instanceof Reference.SlowMode slow
                    ? solver.slowMode(slow)
                    : Quantities.make(check.quantity()).solve(subject, solver);
        } catch (NoExactAnswer | InputException e) {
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
