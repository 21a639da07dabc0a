package ergobench.reports.rule;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Store;
import ergobench.experiments.study.Study;
import ergobench.experiments.tuning.Search;
import ergobench.experiments.tuning.Workshop;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The findings and the ranking must rest on the same searches. Oracle: the keys of the stored results. */
class OneSetOfSearchesTest {
    @Test
    void everySearchOfTheStudyOnCalculationTimeIsOneOfTheStoredRanking(@TempDir Path folder) {
        Catalog catalog = Catalog.builtIn();
        Study study = new StudyLoader(catalog, false).builtIn("calculation-time");
        Store store = Store.in(folder, true).withTheShippedResults();
        Workshop workshop = new Workshop(catalog, Evaluator.local(catalog, 1), store);

        assertThat(study.tunings())
                .hasSize(64)
                .filteredOn(
                        tuning -> !store.ships(Search.of(tuning, study.seed()).task(workshop)))
                .extracting(tuning -> tuning.first().name())
                .isEmpty();
    }
}
