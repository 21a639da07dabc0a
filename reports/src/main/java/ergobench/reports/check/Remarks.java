package ergobench.reports.check;

import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a reader should know of a study before its numbers, whether or not anything was checked. */
public record Remarks(Results results) {
    private static final int MOST_METHODS_NAMED = 3;

    /** Runs that are stuck. A search for the best step expects some, and says so with {@code may-diverge}. */
    public List<String> stuckRuns() {
        List<String> remarks = new ArrayList<>();
        List<Rows.Run> finished = results.measurements().runs().stream()
                .filter(run -> run.diverged() == 0)
                .toList();
        List<Rows.Run> stuck =
                finished.stream().filter(run -> howStuck(run).isPresent()).toList();
        for (Rows.Run run : stuck) {
            if (!results.study().method(run.method()).mayDiverge() || stuck.size() == finished.size()) {
                remarks.add("The " + Names.of(run.phase()) + " run of " + run.method() + " is stuck: "
                        + howStuck(run).orElseThrow() + ".");
            }
        }
        return remarks;
    }

    public List<String> warnings() {
        return Stream.of(
                        unknownTargets(),
                        stuckRuns(),
                        troubledTrajectories(),
                        jitterWithoutEffect(),
                        warningsOnTargets(results.manifest().notes().targets()))
                .flatMap(List::stream)
                .toList();
    }

    private List<String> unknownTargets() {
        return Stream.ofNullable(results.manifest().notes().unknownTargets())
                .flatMap(List::stream)
                .map(target -> "No method was tuned on " + target.name() + ". " + target.why())
                .toList();
    }

    /** The two things that Stan warns of, for any sampler that counts them. */
    private List<String> troubledTrajectories() {
        return results.measurements().statistics().stream()
                .filter(row -> List.of("divergent", "depth-limit").contains(row.statistic()) && row.total() > 0)
                .map(row -> "In the " + Names.of(row.phase()) + " run of " + row.method() + ", "
                        + Prose.of("study." + row.statistic(), Numbers.count(Math.round(row.total()))))
                .toList();
    }

    private List<String> jitterWithoutEffect() {
        return results.study().methods().stream()
                .filter(Method::hasAJitterWithoutEffect)
                .map(method -> Prose.of("study.idle-jitter", method.name()))
                .toList();
    }

    /** The coordinates of each formula, and what a histogram is of. */
    public List<String> readings() {
        List<Notes.OnTarget> targets = results.manifest().notes().targets();
        return sayOnce(targets, target -> {
            List<String> said = new ArrayList<>();
            if (!target.coordinates().isEmpty()) {
                said.add("the coordinates are " + String.join(", ", target.coordinates()) + ".");
            }
            if (target.poolsCoordinates()) {
                said.add(Prose.of("study.pooled-histogram"));
            }
            return said;
        });
    }

    public static List<String> warningsOnTargets(List<Notes.OnTarget> targets) {
        return sayOnce(targets, target -> {
            List<String> said = new ArrayList<>(target.likelySlips());
            if (!target.unconfined().isEmpty()) {
                said.add(Prose.of("study.maybe-an-angle", String.join(", ", target.unconfined())));
            }
            Notes.NotFinite edge = target.edge();
            if (edge != null && edge.mayBeAWall()) {
                said.add(edge.description() + ". It is taken for a wall that was meant.");
            }
            return said;
        });
    }

    static String nameAll(List<String> methods) {
        return Names.firstFew(methods, MOST_METHODS_NAMED);
    }

    /** The targets of a sweep have the same things said of them, so each sentence stands once, with all its methods. */
    private static List<String> sayOnce(
            List<Notes.OnTarget> targets, Function<Notes.OnTarget, List<String>> sentences) {
        Map<String, List<String>> methods = new LinkedHashMap<>();
        for (Notes.OnTarget target : targets) {
            sentences
                    .apply(target)
                    .forEach(sentence -> methods.computeIfAbsent(sentence, any -> new ArrayList<>())
                            .addAll(target.methods()));
        }
        return methods.entrySet().stream()
                .map(entry -> "Under " + nameAll(entry.getValue()) + ", " + entry.getKey())
                .toList();
    }

    private Optional<String> howStuck(Rows.Run run) {
        return new Guard(results).stuck(results.study().method(run.method()), run.phase());
    }
}
