package ergobench.experiments.compare;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.conformance.Correctness;
import ergobench.experiments.conformance.Examination;
import ergobench.experiments.load.Baseline;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Store;
import ergobench.experiments.run.Task;
import ergobench.experiments.service.Executions;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.truth.Truth;
import ergobench.experiments.tuning.Search;
import ergobench.experiments.tuning.SearchSpace;
import ergobench.experiments.tuning.Terms;
import ergobench.experiments.tuning.UnitChoice;
import ergobench.experiments.tuning.Workshop;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: the same tasks, computed anew. After a change to the search, a baseline or the numerics, run scripts/record.sh baselines. */
class ShippedResultsTest {
    private static final Catalog CATALOG = Catalog.builtIn();

    private static final List<NamedTarget> SUITE = TargetChoice.suite();

    @TempDir
    Path folder;

    private static List<Entrant> under(Terms terms, Optional<Double> gamma, boolean gradientDynamics) {
        return new Lineup(CATALOG, Baseline.shipped())
                .of(new Request(
                        List.of("heun"), List.of(), List.of(), List.of(), terms, gamma, gradientDynamics, false));
    }

    static List<Named<SearchSpace>> baselines() {
        return Stream.of(false, true)
                .flatMap(gradientDynamics -> under(Request.USUAL_TERMS, Optional.empty(), gradientDynamics).stream())
                .map(Entrant::space)
                .distinct()
                .map(space ->
                        Named.of(space.name() + " under " + space.written().name(), space))
                .toList();
    }

    private Task<Standing> search(SearchSpace space, NamedTarget target, Terms terms) {
        return new Search(space, target, terms).task(Executions.workshop(folder, CATALOG));
    }

    private Task<Correctness> tests(SearchSpace space) {
        return new Examination(
                        space,
                        Stream.concat(
                                        TargetChoice.forCorrectness().stream(),
                                        TargetChoice.WARM.stream().limit(1))
                                .toList(),
                        Request.USUAL_TERMS)
                .task(Executions.workshop(folder, CATALOG));
    }

    private Store shipped() {
        return Store.in(folder, true).withTheShippedResults();
    }

    private void assertComesBack(Task<?> task) {
        assertThat(shipped().ships(task)).isTrue();
        assertThat(Store.in(folder, false).obtain(task, Progress.NONE))
                .isEqualTo(shipped().obtain(task, Progress.NONE));
    }

    private List<Task<Standing>> cellsOf(SearchSpace space) {
        Workshop workshop = Executions.workshop(folder, CATALOG);
        return SUITE.stream()
                .filter(target -> space.suits(target, CATALOG))
                .map(target -> new Search(space, target, Request.USUAL_TERMS).task(workshop))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("baselines")
    @Tag("long")
    void theTestsAndTheCellsAreStored(SearchSpace space) {
        // The microcanonical samplers suit neither double well.
        assertThat(cellsOf(space)).hasSizeGreaterThanOrEqualTo(SUITE.size() - 2).allMatch(shipped()::ships);
        assertThat(shipped().ships(tests(space))).isTrue();
    }

    /** One for each kind of search: over two ranges, over one, over a time in whole steps, and over the step alone. */
    @ParameterizedTest
    @ValueSource(strings = {"heun", "BAOAB", "hmc-leapfrog", "mala"})
    @Tag("long")
    @Execution(ExecutionMode.CONCURRENT)
    void theCellInTheWellIsWhatASearchGivesToday(String baseline) {
        Entrant entrant = under(Request.USUAL_TERMS, Optional.empty(), false).stream()
                .filter(each -> each.name().equals(baseline))
                .findFirst()
                .orElseThrow();
        assertComesBack(cellsOf(entrant.space()).get(0));
    }

    /** One baseline for each kind of test, and the truth of each target that is stored. */
    @Test
    @Tag("long")
    void theTestsAndTheTruthsAreWhatTheyGiveToday() {
        under(Request.USUAL_TERMS, Optional.empty(), false).stream()
                .filter(entrant -> List.of("heun", "BAOAB", "hmc-leapfrog").contains(entrant.name()))
                .forEach(entrant -> assertComesBack(tests(entrant.space())));
        TargetChoice.forCorrectness().forEach(test -> assertComesBack(Truth.taskFor(test.target(), CATALOG, 2)));
    }

    @Test
    void theyAreNotUsedUnderAnotherSeedBiasOrFixedCoupling() {
        SearchSpace heun =
                under(Request.USUAL_TERMS, Optional.empty(), false).get(0).space();
        SearchSpace fixed =
                under(Request.USUAL_TERMS, Optional.of(3.0), false).get(0).space();

        assertThat(List.of(
                        search(heun, SUITE.get(0), new Terms(1, 0.02, 1, UnitChoice.EACH)),
                        search(heun, SUITE.get(0), new Terms(2021, 0.05, 1, UnitChoice.EACH)),
                        search(heun, SUITE.get(0), new Terms(2021, 0.02, 0.5, UnitChoice.EACH)),
                        search(fixed, SUITE.get(0), Request.USUAL_TERMS),
                        tests(under(Request.USUAL_TERMS, Optional.of(4.0), false)
                                .get(0)
                                .space())))
                .noneMatch(shipped()::ships);
    }
}
