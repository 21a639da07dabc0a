package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import ergobench.core.integrator.EulerMaruyama;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Study;
import ergobench.reports.Studies;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("long")
    void everyBuiltInStudyHasOneForItsShippedSeed(boolean quick) {
        for (String name : BuiltInStudies.ALL) {
            Study study = new StudyLoader(Studies.CATALOG, quick).builtIn(name);
            assertThat(Fingerprints.stored().rowsFor(study))
                    .as("%s: run scripts/record.sh fingerprints", name)
                    .extracting(Fingerprints.Recorded::seed, Fingerprints.Recorded::numerics)
                    .containsExactly(tuple(study.seed(), Manifest.NUMERICS));
        }
    }

    @Test
    void catchesChangedBitsAndStandsAsideForAnotherSeed() {
        Study study = new StudyLoader(Studies.CATALOG, true).builtIn("hamiltonian-limit");
        BiFunction<Study, Catalog, Fingerprints.FingerprintMatch> compare = (each, catalog) ->
                Fingerprints.stored().compare(StudyRun.inMemory(each, catalog).manifest());
        assertThat(compare.apply(study, Studies.CATALOG).verdict()).isEqualTo(Verdict.PASS);
        assertThat(compare.apply(study, Studies.inPlaceOfHeun(new EulerMaruyama()))
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(compare.apply(study.withSeed(1), Studies.CATALOG))
                .isEqualTo(
                        new Fingerprints.FingerprintMatch(
                                null,
                                "The run that ships with ergobench has another seed or numerics version, so the bits cannot be compared, and only the checks judge this one."));
    }
}
