package ergobench.experiments.conformance;

import ergobench.core.api.Sampler;
import ergobench.core.markov.Hmc;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.run.Definition;
import ergobench.experiments.run.Encoding;
import ergobench.experiments.run.Store;
import ergobench.experiments.run.Task;
import ergobench.experiments.standings.Flow;
import ergobench.experiments.standings.Ladder;
import ergobench.experiments.truth.SkewedTarget;
import ergobench.experiments.tuning.Knob;
import ergobench.experiments.tuning.Patience;
import ergobench.experiments.tuning.SearchSpace;
import ergobench.experiments.tuning.Terms;
import ergobench.experiments.tuning.UnitChoice;
import ergobench.experiments.tuning.Workshop;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tests of one method: for faults, of its order if it solves an equation, and of its averages on some {@code targets}. */
public record Examination(SearchSpace space, List<TestTarget> targets, Terms terms) {
    /** A rough guess on one core. */
    private static final double SECONDS = 20;

    private static final double SECONDS_IN_PYTHON = 120;

    public Task<Correctness> task(Workshop workshop) {
        Catalog catalog = workshop.catalog();
        String key = ofTheTests()
                .key("tests of " + space.name()
                        + audited(catalog)
                        + Manifest.definition(
                                PathErrors.withItsOwnListsOnly(space, catalog).untuned())
                        + space.keeping(Knob::isTheUsers).knobs().stream()
                                .map(knob -> knob.varied().owner() + knob.key())
                                .collect(Collectors.joining())
                        + targets.stream()
                                .map(test -> Definition.of(test.target(), catalog))
                                .toList());
        String what = space.name() + " (" + space.written().name() + "): correctness";
        double seconds = space.isInPython(catalog) ? SECONDS_IN_PYTHON : SECONDS;
        return new Task<>(key, Encoding.asALine(what, key, Correctness.class), seconds, (blocks, progress) -> {
            Correctness found =
                    fault(workshop).map(Correctness::withTheFault).orElseGet(() -> measure(workshop, blocks));
            progress.advance(seconds, true);
            return found;
        });
    }

    private String audited(Catalog catalog) {
        return space.untunedAndAtTheEnds().stream()
                .map(spec -> Definition.of(Sampler.class, spec, catalog))
                .collect(Collectors.joining());
    }

    /** They are the same whatever the effort and the units of the searches. */
    private Terms ofTheTests() {
        return new Terms(terms.seed(), terms.bias(), 1, UnitChoice.AS_WRITTEN);
    }

    private record Screened(@Nullable String fault) {}

    /** One that would make any measurement meaningless. It is found in a second and then kept, and only a plug-in is searched for it. */
    public Optional<String> fault(Workshop workshop) {
        Catalog catalog = workshop.catalog();
        if (!space.isPlugIn(catalog)) {
            return Optional.empty();
        }
        String key = terms.key("faults of " + space.name() + audited(catalog));
        Task<Screened> screening = new Task<>(
                key,
                Encoding.asALine(space.name() + ": faults", key, Screened.class),
                0,
                (blocks, progress) -> new Screened(
                        Screening.fault(space, catalog, terms.seed()).orElse(null)));
        return Optional.ofNullable(workshop.obtain(screening).fault);
    }

    private Correctness measure(Workshop workshop, Store blocks) {
        Catalog catalog = workshop.catalog();
        try {
            Sampler sampler = space.sampler(catalog);
            return new Correctness(
                    null,
                    PathErrors.appliesTo(sampler) ? new PathErrors(space, catalog, terms.seed()).measure() : null,
                    sampler instanceof Hmc ? flow(catalog) : null,
                    ladders(workshop, blocks));
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            if (!space.isPlugIn(catalog) || e instanceof CancellationException || e instanceof UncheckedIOException) {
                throw e;
            }
            return Correctness.withTheFault("throws " + PlugIns.describe(e));
        }
    }

    /** A search may choose any value that is tuned, so a plug-in meets the target with no symmetry at the ends of those too. */
    private List<Ladder> ladders(Workshop workshop, Store blocks) {
        Catalog catalog = workshop.catalog();
        List<Ladder> ladders = new ArrayList<>();
        for (TestTarget test : targets) {
            ladder(space, test, Optional.empty(), workshop, blocks).ifPresent(ladders::add);
            if (space.isPlugIn(catalog) && test.target().equals(SkewedTarget.TARGET)) {
                for (SearchSpace.AtAnEnd end : space.atTheEnds()) {
                    ladder(end.space(), test, Optional.of(end.values()), workshop, blocks)
                            .ifPresent(ladders::add);
                }
            }
        }
        return ladders;
    }

    /** Empty if the method does not suit the target. */
    private Optional<Ladder> ladder(
            SearchSpace tested, TestTarget test, Optional<String> withValues, Workshop workshop, Store blocks) {
        Catalog catalog = workshop.catalog();
        if (!tested.suits(test.target(), catalog)) {
            return Optional.empty();
        }
        return Optional.of(new BiasLadder(workshop.pair(tested, test.target(), ofTheTests(), blocks), terms.bias())
                .measure(test, tested.sampler(catalog), tested.followsTrajectories(catalog), withValues));
    }

    private Flow flow(Catalog catalog) {
        FlowErrors errors = new FlowErrors(() -> ((Hmc) space.sampler(catalog)).integrator(), terms.seed());
        return Patience.IN_A_TEST
                .attempt(errors::measure)
                .orElseThrow(() -> new IllegalStateException("it fails or hangs at a step of 1/8 or less"));
    }
}
