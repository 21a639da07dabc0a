package ergobench.reports.claims;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.model.HarmonicModel;
import ergobench.core.model.Model;
import ergobench.core.simulation.Cost;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.PartType;
import ergobench.experiments.reference.ExactTable;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.run.Runner;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.TextFiles;
import ergobench.reports.Studies;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Checker;
import ergobench.reports.check.Fingerprints;
import ergobench.reports.claims.Judgement.Outcome;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts must follow from the results. Oracle: results that are made up so that the answer is plain. */
class ClaimsTest {
    private static Assessment wellWith(double error, double gradient, double ohzekiIchiki, double hybrid) {
        Study study = new StudyLoader(Studies.CATALOG, false).builtIn("double-well");
        Measurements made = Measurements.empty();
        Map.of("gradient", gradient, "ohzeki-ichiki", ohzekiIchiki, "hybrid", hybrid)
                .forEach((method, tau) -> {
                    for (String observable : List.of("x", "x-squared", "energy")) {
                        made.taus()
                                .add(new Rows.Tau(
                                        method,
                                        observable,
                                        new TauInt(TauInt.Status.OK, new Estimate(tau, error), Double.NaN)));
                    }
                    made.runs().add(new Rows.Run(method, Phase.EQUILIBRIUM, 0, Double.NaN, Cost.NONE));
                });
        Results results = Results.of(study, made, new Manifest.Work(0, 0, 0, 0, 0, 0), "", Map.of());
        return new Assessment(
                results,
                study.checks().stream()
                        .filter(Check::differs)
                        .map(new Checker(results)::check)
                        .toList(),
                new Fingerprints.Outcome(null, ""));
    }

    @ParameterizedTest
    @CsvSource({
        "0.001, 2, 0.19, 0.14, REPRODUCED, REPRODUCED",
        "0.001, 1.233, 0.0996, 0.0733, REPRODUCED, DIFFERS",
        "0.001, 1.233, 0.0987, 0.106, DIFFERS, DIFFERS",
        "0.05, 2, 0.19, 0.14, CANNOT_BE_TOLD, CANNOT_BE_TOLD"
    })
    void theRankingAndThePrintedValues(
            double error, double gradient, double ohzekiIchiki, double hybrid, Outcome ranking, Outcome printed) {
        Assessment study = wellWith(error, gradient, ohzekiIchiki, hybrid);
        assertThat(WellClaims.tauRanking(study).outcome()).isEqualTo(ranking);
        assertThat(WellClaims.printed(study, 1, "gradient", "ohzeki-ichiki", "hybrid")
                        .outcome())
                .isEqualTo(printed);
    }

    /** Oracle: noise adds a distance ∝ 1/√γ to the Hamiltonian path. */
    @Test
    void theHamiltonianLimitHoldsAndFailsWithoutTheRotation() {
        Study study = new StudyLoader(Studies.CATALOG, true).builtIn("hamiltonian-limit");
        Function<Catalog, Outcome> judge =
                catalog -> LimitClaims.hamiltonian(Assessment.of(Runner.inMemory(study, catalog)))
                        .outcome();
        assertThat(judge.apply(Studies.CATALOG)).isEqualTo(Outcome.REPRODUCED);
        assertThat(judge.apply(Studies.CATALOG.with(PartType.of(Model.class, "double-well", HarmonicModel.class))))
                .isEqualTo(Outcome.DIFFERS);
    }

    /** Oracle: the solver, and the conservation of energy, by which x swings between its start and minus that. */
    @Test
    void theStoredHamiltonianPathIsThatOfEveryMethodOfItsStudy() {
        for (Method method : new StudyLoader(Studies.CATALOG, false)
                .builtIn("hamiltonian-limit")
                .methods()) {
            assertThat(ExactTable.hamiltonianPath(method, Studies.CATALOG))
                    .isEqualTo(TextFiles.resource("references/hamiltonian-path.csv")
                            .orElseThrow());
        }
        assertThat(Collections.min(StoredAnswers.hamiltonianPath())).isBetween(-2.0, -1.99);
    }

    @Test
    void aUsersStudyWithABuiltInNameIsNoEvidence() {
        Study own = new StudyLoader(Studies.CATALOG, true)
                .parse(
                        BuiltInStudies.text("hamiltonian-limit").replace("start: 2", "start: 1"),
                        Path.of("hamiltonian-limit.yaml"));
        assertThat(Claims.of(List.of(Assessment.of(Runner.inMemory(own, Studies.CATALOG))))
                        .applyHere())
                .isFalse();
    }
}
