package ergobench.experiments.inspect;

import ergobench.core.model.Coordinates;
import ergobench.core.model.Model;
import ergobench.exact.EdgeSearch;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.results.Notes;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Target;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Makes the notes on the targets of a study. */
public record TargetInspector(Study study, Catalog catalog) {
    /** What can be told before any work: all but the search for values that are not finite. */
    public List<Notes.OnTarget> beforeTheRun() {
        return methodsByTarget().stream()
                .map(methods -> notes(methods, Optional.empty()))
                .toList();
    }

    /** {@code visited} gives the points that a method started from or reached. */
    public List<Notes.OnTarget> afterTheRun(Function<Method, List<List<Double>>> visited) {
        return methodsByTarget().parallelStream()
                .map(methods -> notes(methods, edge(methods, visited)))
                .toList();
    }

    private List<List<Method>> methodsByTarget() {
        return List.copyOf(study.methods().stream()
                .collect(Collectors.groupingBy(Method::target, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private Notes.OnTarget notes(List<Method> methods, Optional<Notes.NotFinite> edge) {
        Method first = methods.get(0);
        Optional<FormulaSlips> formula = FormulaSlips.of(first, catalog);
        Coordinates coordinates = catalog.model(first.target()).coordinates();
        boolean hasHistogram =
                methods.stream().map(Method::equilibrium).anyMatch(run -> run != null && run.histogram() != null);
        return new Notes.OnTarget(
                methods.stream().map(Method::name).toList(),
                formula.map(FormulaSlips::coordinates).orElse(List.of()),
                formula.map(FormulaSlips::likelySlips).orElse(List.of()),
                formula.map(slips -> slips.unconfined(first)).orElse(List.of()),
                hasHistogram
                        && coordinates.dimension() > 1
                        && coordinates.rowOfX().isEmpty(),
                edge.orElse(null));
    }

    private Optional<Notes.NotFinite> edge(List<Method> methods, Function<Method, List<List<Double>>> visited) {
        Target target = methods.get(0).target();
        boolean plugIn = catalog.isPlugIn(Model.class, target.potential());
        if (!catalog.isTheUsersOwn(target)) {
            return Optional.empty();
        }
        Model model = catalog.model(target);
        List<List<Double>> points = methods.stream()
                .flatMap(method -> visited.apply(method).stream())
                .toList();
        try {
            return EdgeSearch.find(model.potential(), target.temperature(), points)
                    .map(edge -> new Notes.NotFinite(
                            edge.what() + " near " + PointText.describe(model.coordinates(), edge.point())
                                    + ", where the density has weight",
                            plugIn && edge.wall()));
        } catch (RuntimeException | AssertionError e) {
            if (!plugIn) {
                throw e;
            }
            return Optional.of(new Notes.NotFinite(
                    "the potential throws near the points that were visited: " + PlugIns.describe(e), true));
        }
    }
}
