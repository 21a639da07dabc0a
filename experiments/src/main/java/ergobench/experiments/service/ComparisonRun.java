package ergobench.experiments.service;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.compare.Entrant;
import ergobench.experiments.compare.Lineup;
import ergobench.experiments.compare.Request;
import ergobench.experiments.compare.TargetChoice;
import ergobench.experiments.compare.WinnersFolder;
import ergobench.experiments.conformance.Correctness;
import ergobench.experiments.conformance.Examination;
import ergobench.experiments.conformance.TestTarget;
import ergobench.experiments.load.Baseline;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.results.Environment;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Rehearsal;
import ergobench.experiments.run.Store;
import ergobench.experiments.run.Task;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.truth.Truth;
import ergobench.experiments.tuning.Search;
import ergobench.experiments.tuning.SearchSpace;
import ergobench.experiments.tuning.Terms;
import ergobench.experiments.tuning.WallTimes;
import ergobench.experiments.tuning.Workshop;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests every method of a comparison, and tunes it on every target. Each of these tasks is kept, and one that fails takes no other with it. */
public final class ComparisonRun {
    private final long started = System.nanoTime();
    private final Request request;
    private final Catalog catalog;
    private final Execution execution;
    private final List<Entrant> entrants;
    private final List<NamedTarget> targets;
    private final List<TestTarget> forCorrectness = TargetChoice.forCorrectness();
    private final Store store;

    /** Finds the mistakes in the request, claims the folder, and does no work yet. */
    public ComparisonRun(Request request, List<Baseline> baselines, Catalog catalog, Execution execution) {
        this.request = request;
        this.catalog = catalog;
        this.execution = execution;
        targets = TargetChoice.chosen(request.targets(), catalog);
        entrants = new Lineup(catalog, baselines).of(request);
        // MALA suits every target, so that only the target can be at fault.
        targets.forEach(target -> Rehearsal.of(target.method(target.name(), PartSpec.of("mala"), 1, 1), catalog)
                .perform());
        Comparison.claim(execution.out());
        new WinnersFolder(execution.out().path()).claim(targets);
        store = Store.in(execution.out().path(), execution.reuse()).withTheShippedResults();
    }

    /** Empty after a shard. {@code progress} is told of shares of 1. */
    public Optional<Comparison> run(Progress progress, String command) {
        progress.begin("the comparison");
        Workshop workshop = new Workshop(catalog, execution.evaluator(catalog), store);
        List<Task<Correctness>> tests = execution.share().of(entrants).stream()
                .map(entrant -> examinationOf(entrant).task(workshop))
                .toList();
        Workshop.Finished<Correctness> finished = workshop.finish(tests, searches(workshop), progress, 1);
        if (execution.shard().isPresent()) {
            return Optional.empty();
        }
        Map<Search, Standing> found = asUsed(finished.searches(), workshop);
        return Optional.of(new Comparison(
                Comparison.FORMAT,
                request.terms().seed(),
                request.gamma(),
                request.terms().bias(),
                command,
                Environment.current(catalog.interpreter()),
                new Comparison.Budget(
                        Terms.TRIALS_OF_A_CLIMB,
                        Terms.CONFIRMATION,
                        request.fixedGamma().isPresent(),
                        Names.of(request.terms().scaling())),
                targets.stream()
                        .map(target -> describe(target, workshop.truthOf(target)))
                        .toList(),
                IntStream.range(0, entrants.size())
                        .mapToObj(i -> entry(entrants.get(i), finished.tests().get(i), found))
                        .toList(),
                Numbers.round((double) (System.nanoTime() - started) / 1e9, 4)));
    }

    /** Every shard numbers the same searches, whatever faults it has seen. The targets that take longest come last in the suite, and are begun first. */
    private List<Search> searches(Workshop workshop) {
        List<SearchSpace> sound = entrants.stream()
                .filter(entrant -> examinationOf(entrant).fault(workshop).isEmpty())
                .map(Entrant::space)
                .toList();
        List<Search> all = entrants.stream()
                .flatMap(entrant -> targets.stream().map(target -> searchOf(entrant, target)))
                .toList();
        return execution.share().of(all).stream()
                .filter(search -> sound.contains(search.space()) && search.isPossible(workshop))
                .sorted(Comparator.comparingInt(search -> -targets.indexOf(search.target())))
                .toList();
    }

    private Examination examinationOf(Entrant entrant) {
        Stream<TestTarget> warm = TargetChoice.WARM.stream()
                .filter(test -> entrant.space().suits(test.target(), catalog))
                .limit(1);
        return new Examination(
                entrant.space(), Stream.concat(forCorrectness.stream(), warm).toList(), request.terms());
    }

    private Search searchOf(Entrant entrant, NamedTarget target) {
        return new Search(entrant.space(), target, request.terms());
    }

    private Comparison.OnTarget describe(NamedTarget target, Truth truth) {
        return new Comparison.OnTarget(
                target.name(),
                truth.source(),
                truth.converged(),
                request.terms().callsPerTrial(catalog.model(target.target())));
    }

    private Comparison.Entry entry(Entrant entrant, Correctness correctness, Map<Search, Standing> found) {
        List<Standing> standings = targets.stream()
                .map(target -> searchOf(entrant, target))
                .filter(search -> correctness.fault() == null && found.containsKey(search))
                .map(search -> requireNonNull(found.get(search)))
                .toList();
        return new Comparison.Entry(
                entrant.name(),
                entrant.dynamics(catalog),
                entrant.candidate(),
                correctness.fault(),
                correctness.paths(),
                correctness.flow(),
                correctness.ladders(),
                standings);
    }

    /** Marks those that were stored, and adds the wall times. Those are taken last, while the threads are idle. */
    private Map<Search, Standing> asUsed(Map<Search, Standing> found, Workshop workshop) {
        Map<Search, Method> toTime = new LinkedHashMap<>();
        found.forEach((search, standing) -> {
            Standing.Best best = standing.best();
            if (request.wallTimes() && best != null) {
                toTime.put(search, search.winner("timing", best.setting(), workshop));
            }
        });
        Map<Search, Estimate> seconds = WallTimes.secondsPerCall(toTime, catalog);
        Map<Search, Standing> used = new LinkedHashMap<>();
        found.forEach((search, standing) -> used.put(
                search, standing.asUsed(store.ships(search.task(workshop)), Optional.ofNullable(seconds.get(search)))));
        return used;
    }

    /** For each target, a study that runs the methods with these names at their printed settings. */
    public void writeWinners(Comparison comparison, List<String> ranked) {
        Workshop workshop = new Workshop(
                catalog,
                Evaluator.local(catalog, 1),
                Store.in(execution.out().path(), true).withTheShippedResults());
        WinnersFolder folder = new WinnersFolder(execution.out().path());
        folder.removeEarlierStudies();
        if (WinnersFolder.obstacle(catalog).isPresent()) {
            return;
        }
        for (NamedTarget target : targets) {
            Map<Search, Standing> standings = new LinkedHashMap<>();
            for (int i = 0; i < entrants.size(); i++) {
                Search search = searchOf(entrants.get(i), target);
                comparison.entries().get(i).standings().stream()
                        .filter(standing -> standing.target().equals(target.name())
                                && ranked.contains(search.space().name()))
                        .forEach(standing -> standings.put(search, standing));
            }
            folder.write(target, standings, workshop);
        }
    }
}
