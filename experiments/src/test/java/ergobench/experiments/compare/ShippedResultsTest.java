package ergobench.experiments.compare;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.comparison.Standing;
import ergobench.experiments.run.BlockStore;
import ergobench.experiments.run.Evaluator;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: the same pieces, computed anew. After a change to the protocol or the numerics, run scripts/record.sh baselines. */
class ShippedResultsTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final Definitions DEFINITIONS =
            new Definitions(CATALOG, Rules.DEFAULT, ComparedTarget.forCorrectness());
    private static final ComparisonSetup SETUP =
            new ComparisonSetup(CATALOG, Evaluator.local(CATALOG, 1), Rules.DEFAULT);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("long")
    void coverEveryBaselineOnEveryTarget(boolean gradientDynamics) {
        FinishedWork finished = new FinishedWork(folder, CATALOG, true);
        for (ComparedScheme scheme : baselines(gradientDynamics)) {
            assertThat(finished.lacks(DEFINITIONS.ofCorrectness(scheme)))
                    .as(scheme.name())
                    .isFalse();
            assertThat(ComparedTarget.suite().stream()
                            .filter(target -> finished.lacks(DEFINITIONS.ofStanding(scheme, target)))
                            .map(ComparedTarget::name))
                    .as(scheme.name())
                    .isEqualTo(
                            scheme.family() == Family.MCLMC ? List.of("double-well", "cold-double-well") : List.of());
        }
    }

    @ParameterizedTest
    @Tag("long")
    @CsvSource({"BAOAB, banana", "mala, double-well", "mclmc, gaussian-100"})
    void areWhatASearchGivesToday(String method, String targetName) {
        ComparedScheme scheme = baselines(false).stream()
                .filter(each -> each.name().equals(method))
                .findFirst()
                .orElseThrow();
        ComparedTarget target = ComparedTarget.suite().stream()
                .filter(each -> each.name().equals(targetName))
                .findFirst()
                .orElseThrow();
        Truth truth = ExactTruth.of(target, CATALOG).orElseThrow();
        Function<BlockStore, Standing> search =
                store -> new TunedPairing(new Pairing(scheme, target, truth, SETUP, store), scheme.knobs(truth, false))
                        .measure();
        String definition = DEFINITIONS.ofStanding(scheme, target);
        FinishedWork.Found<Standing> shipped =
                new FinishedWork(folder, CATALOG, true).obtain("", definition, Standing.class, search);
        FinishedWork.Found<Standing> anew =
                new FinishedWork(folder, CATALOG, false).obtain("", definition, Standing.class, search);
        assertThat(List.of(shipped.shipped(), anew.shipped())).containsExactly(true, false);
        assertThat(anew.result()).isEqualTo(shipped.result());
    }

    @Test
    void areNotUsedUnderAnotherSeedBiasOrFixedCoupling() {
        ComparedScheme heun = baselines(false).get(0);
        for (Rules rules : List.of(
                new Rules(1, 3, false, 0.02), new Rules(2021, 3, false, 0.05), new Rules(2021, 3, true, 0.02))) {
            String definition = new Definitions(CATALOG, rules, ComparedTarget.forCorrectness())
                    .ofStanding(heun, ComparedTarget.suite().get(0));
            assertThat(new FinishedWork(folder, CATALOG, true).lacks(definition))
                    .as(rules.toString())
                    .isTrue();
        }
    }

    private static List<ComparedScheme> baselines(boolean gradientDynamics) {
        return new Schemes(CATALOG).withBaselines(List.of("heun"), List.of(), gradientDynamics);
    }
}
