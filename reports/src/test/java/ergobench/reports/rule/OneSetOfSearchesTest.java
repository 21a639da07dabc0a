package ergobench.reports.rule;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.run.Store;
import ergobench.experiments.study.Study;
import ergobench.experiments.tuning.Search;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The findings and the ranking must rest on the same searches. Oracle: the keys of the stored results. */
class OneSetOfSearchesTest {
    @Test
    void everySearchOfTheStudyOnCalculationTimeIsOneOfTheStoredRanking() {
        Catalog catalog = Catalog.builtIn();
        Study study = new StudyLoader(catalog, false).builtIn("calculation-time");
        Set<String> shipped = Store.shippedByKey().keySet();

        assertThat(study.tunings())
                .hasSize(64)
                .filteredOn(tuning ->
                        !shipped.contains(Search.of(tuning, study.seed()).key(catalog)))
                .extracting(tuning -> tuning.first().name())
                .isEmpty();
    }
}
