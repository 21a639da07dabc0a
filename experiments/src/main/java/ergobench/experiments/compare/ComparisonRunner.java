package ergobench.experiments.compare;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.comparison.Comparison;
import ergobench.experiments.comparison.Standing;
import ergobench.experiments.results.Environment;
import ergobench.experiments.run.BlockStore;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Shard;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests every scheme, and tunes it on every target. Each of these pieces is kept, and one that fails takes no other with it. */
public final class ComparisonRunner {
    /** What the command line asks for. {@code named} are the built-in schemes and splittings; the plug-ins are in the catalog. */
    public record Request(
            List<String> named,
            List<String> tunings,
            List<ComparedTarget> targets,
            Rules rules,
            boolean gradientDynamics) {}

    // Shares of the progress, against 1 for tuning on a target in one or two variables.
    private static final double WEIGHT_OF_THE_TESTS = 2;
    private static final double WEIGHT_IN_MANY_VARIABLES = 3;

    private final long started = System.nanoTime();
    private final Catalog catalog;
    private final Rules rules;
    private final List<ComparedScheme> schemes;
    private final List<ComparedTarget> targets;
    private final List<ComparedTarget> forCorrectness;
    private final Definitions definitions;
    private final FinishedWork finished;
    private final Map<ComparedTarget, Truth> truths = new HashMap<>();
    private final Map<ComparedScheme, Correctness> tested = new ConcurrentHashMap<>();
    private final Map<String, Standing> standings = new ConcurrentHashMap<>();

    /** Finds the mistakes in the request, and does no work yet. */
    public ComparisonRunner(Request request, Catalog catalog, Path out, boolean reuse) {
        this.catalog = catalog;
        rules = request.rules;
        schemes = new Schemes(catalog).withBaselines(request.named, request.tunings, request.gradientDynamics);
        if (rules.gammaIsFixed() && schemes.stream().anyMatch(ComparedScheme::hasAListForGamma)) {
            throw new InputException("--gamma fixes γ, and --tune gamma varies it. Give only one of them");
        }
        targets = request.targets;
        targets.forEach(target -> target.rehearse(catalog));
        forCorrectness = ComparedTarget.forCorrectness();
        definitions = new Definitions(catalog, rules, forCorrectness);
        finished = new FinishedWork(out, catalog, reuse);
    }

    /** Computes this share of the pieces. {@code progress} is told of shares of 1. */
    public void work(Evaluator evaluator, Shard shard, Progress progress) {
        ComparisonSetup setup = new ComparisonSetup(catalog, evaluator, rules);
        Stream.concat(schemes.stream().flatMap(this::whereItIsTested), targets.stream())
                .forEach(target -> truths.computeIfAbsent(
                        target, any -> finished.truthOf(target, definitions, evaluator.parallelism())));
        List<Piece> pieces = new ArrayList<>();
        schemes.forEach(scheme -> pieces.add(
                new Piece(definitions.ofCorrectness(scheme), WEIGHT_OF_THE_TESTS, () -> test(scheme, setup))));
        // The targets with many variables come last in the suite, and take longest, so they are begun first.
        for (int i = targets.size() - 1; i >= 0; i--) {
            ComparedTarget target = targets.get(i);
            double weight = catalog.model(target.target()).coordinates().dimension() > 2 ? WEIGHT_IN_MANY_VARIABLES : 1;
            schemes.stream()
                    .filter(scheme -> runsOn(scheme, target))
                    .forEach(scheme -> pieces.add(new Piece(
                            definitions.ofStanding(scheme, target), weight, () -> tune(scheme, target, setup))));
        }
        finished.runAll(
                IntStream.range(0, pieces.size())
                        .filter(shard::has)
                        .mapToObj(pieces::get)
                        .toList(),
                evaluator.parallelism(),
                progress);
    }

    /** After all the work. The wall times are taken now, while the threads are idle. */
    public Comparison finish(String command) {
        ComparisonSetup setup = new ComparisonSetup(catalog, Evaluator.local(catalog, 1), rules);
        // The first pass is for the JIT.
        schemes.forEach(scheme -> entry(scheme, setup));
        return new Comparison(
                Comparison.FORMAT,
                rules.seed(),
                rules.gamma(),
                rules.bias(),
                command,
                Environment.current(),
                new Comparison.Budget(Tuner.TRIALS, TunedPairing.CONFIRMATION, rules.gammaIsFixed()),
                targets.stream().map(this::describe).toList(),
                schemes.stream().map(scheme -> entry(scheme, setup)).toList(),
                Numbers.round((double) (System.nanoTime() - started) / 1e9, 4));
    }

    private Truth truth(ComparedTarget target) {
        return requireNonNull(truths.get(target));
    }

    /** MCLMC needs two variables. */
    private boolean runsOn(ComparedScheme scheme, ComparedTarget target) {
        return truth(target).converged()
                && (scheme.family() != Family.MCLMC
                        || catalog.model(target.target()).coordinates().dimension() > 1);
    }

    private Stream<ComparedTarget> whereItIsTested(ComparedScheme scheme) {
        return Stream.concat(
                forCorrectness.stream(),
                Stream.of(ComparedTarget.WARM_WELL).filter(any -> scheme.family() == Family.PLUG_IN));
    }

    private void test(ComparedScheme scheme, ComparisonSetup setup) {
        Function<BlockStore, Correctness> work = store -> Correctness.of(
                scheme,
                setup,
                whereItIsTested(scheme)
                        .filter(target -> runsOn(scheme, target))
                        .map(target -> new Pairing(scheme, target, truth(target), setup, store))
                        .toList());
        tested.put(
                scheme,
                finished.obtain(
                                label(scheme) + ": correctness",
                                definitions.ofCorrectness(scheme),
                                Correctness.class,
                                work)
                        .result());
    }

    private void tune(ComparedScheme scheme, ComparedTarget target, ComparisonSetup setup) {
        String definition = definitions.ofStanding(scheme, target);
        if (finished.lacks(definition) && hasAFault(scheme, setup)) {
            return;
        }
        Function<BlockStore, Standing> work = store -> new TunedPairing(
                        new Pairing(scheme, target, truth(target), setup, store),
                        scheme.knobs(truth(target), rules.gammaIsFixed()))
                .measure();
        FinishedWork.Found<Standing> found =
                finished.obtain(label(scheme) + " on " + target.name(), definition, Standing.class, work);
        standings.put(definition, found.result().asUsed(found.shipped(), null));
    }

    /** Its tests may not be done yet, or may be another shard's. */
    private boolean hasAFault(ComparedScheme scheme, ComparisonSetup setup) {
        Correctness known = tested.get(scheme);
        return known != null
                ? known.fault() != null
                : scheme.isPlugIn(catalog) && Screening.fault(scheme, setup).isPresent();
    }

    private static String label(ComparedScheme scheme) {
        return scheme.name() + " (" + Names.of(scheme.family()) + ")";
    }

    private Comparison.OnTarget describe(ComparedTarget target) {
        return new Comparison.OnTarget(
                target.name(),
                truth(target).source(),
                truth(target).converged(),
                Pairing.callsPerTrial(catalog.model(target.target())));
    }

    private Comparison.Entry entry(ComparedScheme scheme, ComparisonSetup setup) {
        Correctness correctness = requireNonNull(tested.get(scheme));
        List<Standing> timed = new ArrayList<>();
        for (ComparedTarget target : correctness.fault() == null ? targets : List.<ComparedTarget>of()) {
            Standing standing = standings.get(definitions.ofStanding(scheme, target));
            if (standing != null) {
                Optional<Double> seconds = Optional.ofNullable(standing.best())
                        .flatMap(
                                best -> WallTimes.secondsPerCall(scheme, target, truth(target), best.setting(), setup));
                timed.add(standing.asUsed(standing.stored(), seconds.orElse(null)));
            }
        }
        return new Comparison.Entry(
                scheme.name(),
                Names.of(scheme.family()),
                scheme.candidate(),
                correctness.fault(),
                correctness.paths(),
                correctness.flow(),
                correctness.ladders(),
                timed);
    }
}
