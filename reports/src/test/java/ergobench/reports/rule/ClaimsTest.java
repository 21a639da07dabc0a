package ergobench.reports.rule;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.model.HarmonicModel;
import ergobench.core.model.Model;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.PartType;
import ergobench.experiments.reference.ExactTable;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.TextFiles;
import ergobench.reports.Studies;
import ergobench.reports.check.Assessment;
import ergobench.reports.page.PlainText;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Which claims count as being about the paper, on real runs of a small study. */
class ClaimsTest {
    private static final String NAME = "hamiltonian-limit";
    private static final Study SHIPPED = new StudyLoader(Studies.CATALOG, true).builtIn(NAME);

    private static JudgedClaims of(String text) {
        Study study = new StudyLoader(Studies.CATALOG, true).parse(text, Path.of(NAME + ".yaml"));
        return JudgedClaims.of(
                List.of(Assessment.of(StudyRun.inMemory(study, Studies.CATALOG))), any -> Optional.of(SHIPPED));
    }

    /** Oracle: noise adds a distance ∝ 1/√γ to the Hamiltonian path. */
    @Test
    void theHamiltonianLimitHoldsAndFailsInAnotherPotential() {
        Function<Catalog, Decision> judge =
                catalog -> new Hearing(SHIPPED.claims().get(0), Assessment.of(StudyRun.inMemory(SHIPPED, catalog)))
                        .judgement()
                        .outcome();
        assertThat(judge.apply(Studies.CATALOG)).isEqualTo(Decision.HOLDS);
        assertThat(judge.apply(Studies.CATALOG.with(PartType.of(Model.class, "double-well", HarmonicModel.class))))
                .isEqualTo(Decision.FAILS);
    }

    /** Oracle: the solver, and the conservation of energy, by which x swings between its start and minus that. */
    @Test
    void theStoredHamiltonianPathIsThatOfEveryMethodOfItsStudy() {
        for (Method method :
                new StudyLoader(Studies.CATALOG, false).builtIn(NAME).methods()) {
            assertThat(ExactTable.hamiltonianPath(method, Studies.CATALOG))
                    .isEqualTo(TextFiles.resource("references/hamiltonian-path.csv")
                            .orElseThrow());
        }
        assertThat(Collections.min(HamiltonianLimit.storedPath())).isBetween(-2.0, -1.99);
    }

    @Test
    void theShippedStudyShowsItsRuleBesideItsVerdict() {
        JudgedClaims claims = of(BuiltInStudies.text(NAME));
        assertThat(claims.areAboutThePaper()).isTrue();
        assertThat(PlainText.of(claims.summary())).contains("What the paper says", "(section", "reproduced");
        assertThat(claims.evidence().toString())
                .contains("by a factor of more than 2 ", "Sure means by 4 standard errors");
    }

    @Test
    void aCopyWithAnotherThresholdOrOtherRunsIsNotTakenForIt() {
        JudgedClaims stricter = of(BuiltInStudies.text(NAME).replace("fall: 2", "fall: 20"));
        assertThat(PlainText.of(stricter.summary()))
                .contains("which is not the shipped study", "differs")
                .doesNotContain("What the paper says");
        assertThat(of(BuiltInStudies.text(NAME).replace("replicas: 256", "replicas: 128"))
                        .areAboutThePaper())
                .isFalse();
    }

    @Test
    void resultsFromBeforeStudiesHadClaimsGetTheShippedOnes() {
        String text = BuiltInStudies.text(NAME);
        assertThat(PlainText.of(of(text.substring(0, text.indexOf("claims:"))).summary()))
                .contains("What the paper says", "reproduced");
    }

    @Test
    @Tag("long")
    void theShippedClaimsAreNumberedFromOneWithThoseOfTheDefaultReportFirst() {
        Function<List<String>, List<Claim>> claimsOf = names -> names.stream()
                .flatMap(name -> new StudyLoader(Studies.CATALOG, false).builtIn(name).claims().stream())
                .toList();
        Function<List<String>, List<Integer>> ofThePaper = claimsOf.andThen(claims -> claims.stream()
                .filter(claim -> claim.section().isPresent())
                .map(claim -> Integer.valueOf(claim.number()))
                .sorted()
                .toList());
        assertThat(ofThePaper.apply(BuiltInStudies.PAPER)).containsExactly(1, 2, 3, 4, 5);
        assertThat(ofThePaper.apply(BuiltInStudies.ALL))
                .isEqualTo(IntStream.rangeClosed(1, 17).boxed().toList());
        assertThat(claimsOf.apply(BuiltInStudies.ALL)).extracting(Claim::number).doesNotHaveDuplicates();
    }
}
