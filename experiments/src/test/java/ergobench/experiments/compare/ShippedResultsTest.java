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
import ergobench.experiments.tuning.Workshop;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Oracle: the same tasks, computed anew. After a change to the search, a baseline or the numerics, run scripts/record.sh baselines. */
class ShippedResultsTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final List<NamedTarget> SUITE = TargetChoice.suite();

    @TempDir
    Path folder;

    private static List<Entrant> under(Terms terms, Optional<Double> gamma, boolean gradientDynamics) {
        return new Lineup(CATALOG, Baseline.shipped())
                .of(new Request(List.of("heun"), List.of(), List.of(), terms, gamma, gradientDynamics));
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
        return new Search(space, target, terms, Optional.empty()).task(Executions.workshop(folder, CATALOG));
    }

    private Task<Correctness> tests(SearchSpace space) {
        return new Examination(space, TargetChoice.forCorrectness(), Request.USUAL_TERMS)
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
                .map(target -> new Search(space, target, Request.USUAL_TERMS, Optional.empty()).task(workshop))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("baselines")
    void everyCellIsStored(SearchSpace space) {
        assertThat(cellsOf(space)).hasSizeGreaterThan(7).allMatch(shipped()::ships);
        assertThat(shipped().ships(tests(space))).isTrue();
    }

    @ParameterizedTest
    @MethodSource("baselines")
    @Tag("long")
    void theFirstCellIsWhatASearchGivesToday(SearchSpace space) {
        assertComesBack(cellsOf(space).get(0));
    }

    /** One baseline for each kind of test, and one target for each way to the truth. */
    @Test
    @Tag("long")
    void theTestsAndTheTruthsAreWhatTheyGiveToday() {
        under(Request.USUAL_TERMS, Optional.empty(), false).stream()
                .filter(entrant ->
                        List.of("heun", "BAOAB", "hmc-leapfrog", "mala").contains(entrant.name()))
                .forEach(entrant -> assertComesBack(tests(entrant.space())));
        SUITE.stream()
                .filter(target -> List.of("banana", "gaussian-100", "xy-4x4").contains(target.name()))
                .forEach(target -> assertComesBack(Truth.taskFor(target, CATALOG, 2)));
    }

    @Test
    void theyAreNotUsedUnderAnotherSeedBiasOrFixedCoupling() {
        SearchSpace heun =
                under(Request.USUAL_TERMS, Optional.empty(), false).get(0).space();
        SearchSpace fixed =
                under(Request.USUAL_TERMS, Optional.of(3.0), false).get(0).space();

        assertThat(List.of(
                        search(heun, SUITE.get(0), new Terms(1, 0.02, 1)),
                        search(heun, SUITE.get(0), new Terms(2021, 0.05, 1)),
                        search(fixed, SUITE.get(0), Request.USUAL_TERMS),
                        tests(under(Request.USUAL_TERMS, Optional.of(4.0), false)
                                .get(0)
                                .space())))
                .noneMatch(shipped()::ships);
    }
}
