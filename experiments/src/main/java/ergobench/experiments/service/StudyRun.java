package ergobench.experiments.service;

import static java.util.Objects.requireNonNull;

import ergobench.core.simulation.BlockResult;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.inspect.TargetInspector;
import ergobench.experiments.reference.ReferenceSolver;
import ergobench.experiments.results.DrawFiles;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Job;
import ergobench.experiments.run.Plan;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Rehearsal;
import ergobench.experiments.run.RunNotes;
import ergobench.experiments.run.Runner;
import ergobench.experiments.run.Shard;
import ergobench.experiments.run.Store;
import ergobench.experiments.run.Tabulation;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.tuning.Search;
import ergobench.experiments.tuning.Workshop;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs one study: its searches and blocks, and then its tables, notes and references. */
public record StudyRun(Plan plan, Catalog catalog) {
    /** Loads them, and tries what can be tried before any work. The mistakes of all the files are reported together. */
    public static List<StudyRun> prepare(
            List<String> names, Function<String, Study> load, Catalog catalog, int threads, boolean computedHere) {
        List<StudyRun> runs = new ArrayList<>();
        List<String> mistakes = new ArrayList<>();
        for (String name : new LinkedHashSet<>(names)) {
            try {
                Plan plan = Plan.of(load.apply(name), catalog);
                plan.requireMemory(threads, computedHere);
                plan.jobs().forEach(job -> new Rehearsal(job, catalog).perform());
                plan.study()
                        .tunings()
                        .forEach(tuning -> Rehearsal.of(Search.rehearsal(tuning, catalog), catalog)
                                .perform());
                runs.add(new StudyRun(plan, catalog));
            } catch (InputException e) {
                mistakes.add(e.getMessage());
            }
        }
        if (!mistakes.isEmpty()) {
            throw new InputException(String.join("\n", mistakes));
        }
        return runs;
    }

    /** Refuses a folder where their results would replace something else. */
    public static void claim(List<StudyRun> runs, OutputFolder out) {
        if (Comparison.read(out.path()).isPresent()) {
            throw new InputException(
                    out.path() + " holds the report on a comparison. Choose another folder with --out");
        }
        out.claim(runs.stream().map(StudyRun::study).toList());
    }

    /** Stores each study's results in its folder, unless only a shard is asked for. {@code whenDone} is given them at once.
     * Returns the number of blocks and searches in the share. */
    public static long runAll(
            List<StudyRun> runs, Execution execution, Progress progress, String command, Consumer<Results> whenDone) {
        Evaluator evaluator = execution.evaluator(runs.get(0).catalog);
        return runs.stream()
                .mapToLong(run -> run.run(execution, evaluator, progress, command, whenDone))
                .sum();
    }

    /** Runs a study, apart from its tuned methods, on all cores and stores nothing, for programs that run many. */
    public static Results inMemory(Study study, Catalog catalog) {
        Plan plan = Plan.of(study, catalog);
        Map<Job, BlockResult> merged = plan.jobs().parallelStream().collect(Collectors.toMap(job -> job, job -> {
            List<BlockResult> inOrder = job.blocks().parallelStream()
                    .map(block -> job.evaluate(block, catalog, steps -> {}))
                    .toList();
            return inOrder.stream().reduce(BlockResult::plus).orElseThrow();
        }));
        Manifest.Work work = new Manifest.Work(0, 0, (int) plan.blocks(), 0, 0, plan.coordinateSteps());
        return new StudyRun(plan, catalog).results(merged, Tuned.NOTHING, work, "in memory");
    }

    public Study study() {
        return plan.study();
    }

    /** A rough guess at the time of this share on one core. With {@code reuse}, a search that ships with the program takes none. */
    public double seconds(Shard shard, boolean reuse) {
        return plan.seconds(shard) + secondsOf(shard.of(study().tunings()), reuse);
    }

    private long run(
            Execution execution, Evaluator evaluator, Progress progress, String command, Consumer<Results> whenDone) {
        progress.begin(study().name());
        long started = System.nanoTime();
        Path folder = execution.out().folderOf(study());
        Store store = Store.in(folder, execution.reuse());
        List<Tuning> tunings = execution.share().of(study().tunings());
        Tuned tuned = tunings.isEmpty()
                ? Tuned.NOTHING
                : tune(
                        tunings,
                        new Workshop(catalog, evaluator, store.withTheShippedResults()),
                        progress,
                        secondsOf(tunings, execution.reuse()));
        Runner runner = new Runner(catalog, evaluator, store);
        if (execution.shard().isPresent()) {
            runner.run(plan, execution.share(), progress, (method, chain) -> {});
        } else {
            try (DrawFiles draws = new DrawFiles(folder, study())) {
                Map<Job, BlockResult> merged = runner.run(plan, Shard.ALL, progress, draws::append);
                double seconds = Numbers.round((double) (System.nanoTime() - started) / 1e9, 4);
                Manifest.Work work = new Manifest.Work(
                        seconds,
                        evaluator.parallelism(),
                        (int) plan.blocks(),
                        store.reused(),
                        store.damaged(),
                        plan.coordinateSteps());
                Results results = results(merged, tuned, work, command);
                execution.out().store(results, draws);
                whenDone.accept(results);
            }
        }
        return execution.share().countOf(plan.blocks()) + tunings.size();
    }

    private Search searchOf(Tuning tuning) {
        return Search.of(tuning, study().seed());
    }

    private double secondsOf(List<Tuning> tunings, boolean reuse) {
        Set<String> shipped = reuse && !tunings.isEmpty() ? Store.shippedByKey().keySet() : Set.of();
        return tunings.stream()
                .map(this::searchOf)
                .filter(search -> !shipped.contains(search.key(catalog)))
                .mapToDouble(search -> search.seconds(catalog))
                .reduce(0, Double::sum);
    }

    private record Tuned(List<Rows.Tuned> rows, List<Notes.UnknownTarget> unknownTargets) {
        static final Tuned NOTHING = new Tuned(List.of(), List.of());
    }

    private Tuned tune(List<Tuning> tunings, Workshop workshop, Progress progress, double seconds) {
        List<Search> searches = tunings.stream().map(this::searchOf).toList();
        List<Search> possible =
                searches.stream().filter(search -> search.isPossible(workshop)).toList();
        Map<Search, Standing> found =
                workshop.finish(List.of(), possible, progress, seconds).searches();
        List<Rows.Tuned> rows = new ArrayList<>();
        for (Tuning tuning : tunings) {
            Search search = searchOf(tuning);
            Optional<Standing> standing = Optional.ofNullable(found.get(search));
            for (Optimum.Goal goal : Optimum.Goal.values()) {
                rows.add(new Rows.Tuned(
                        tuning.first().name(),
                        goal,
                        standing.isPresent(),
                        standing.flatMap(each -> each.optimum(goal))
                                .map(best -> best.inUnitsOf(
                                        search.scales(workshop),
                                        catalog.model(search.target().target()).coordinates())),
                        standing.flatMap(each -> each.callsAtLeast(goal))));
            }
        }
        List<Notes.UnknownTarget> unknown = searches.stream()
                .map(Search::target)
                .distinct()
                .filter(target -> !workshop.truthOf(target).converged())
                .map(target -> new Notes.UnknownTarget(
                        target.name(), workshop.truthOf(target).source()))
                .toList();
        return new Tuned(rows, unknown);
    }

    private Results results(Map<Job, BlockResult> merged, Tuned tuned, Manifest.Work work, String command) {
        Measurements measurements = Tabulation.of(plan.jobs(), merged);
        measurements.tuned().addAll(tuned.rows);
        Function<Method, List<List<Double>>> visited = method -> visited(method, merged);
        Notes notes = new Notes(
                new TargetInspector(study(), catalog).afterTheRun(visited),
                RunNotes.of(plan.jobs(), merged, catalog),
                tuned.unknownTargets.isEmpty() ? null : tuned.unknownTargets);
        Results results = Results.of(
                study(),
                measurements,
                work,
                command,
                catalog.plugInsOf(study().everyMethod()),
                catalog.interpreterOf(study().everyMethod()));
        return ReferenceSolver.solve(results.withNotes(notes), catalog, visited);
    }

    /** Its start, and a sample of the points that its runs reached. */
    private List<List<Double>> visited(Method method, Map<Job, BlockResult> merged) {
        List<Job> jobs = plan.jobs().stream()
                .filter(job -> job.method().name().equals(method.name()))
                .toList();
        int dimension = jobs.get(0).dimension();
        return Stream.concat(
                        Stream.of(method.start().point(dimension)),
                        jobs.stream()
                                .flatMap(job ->
                                        requireNonNull(merged.get(job)).whereabouts().points(dimension).stream()))
                .toList();
    }
}
