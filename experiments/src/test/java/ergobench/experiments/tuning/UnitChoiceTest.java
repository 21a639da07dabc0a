package ergobench.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.simulation.Scales;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.service.Executions;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Target;
import ergobench.experiments.truth.Truth;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Oracle: at T = 2 the Gaussian has the standard deviations 1 and 7, and so the mean variance 25. */
class UnitChoiceTest {
    @Test
    @Tag("long")
    void eachCoordinateGetsItsOwnDeviationOrAllGetTheRootOfTheMeanVariance(@TempDir Path folder) {
        PartSpec potential = PartSpec.of("formula").with("formula", new Value.Text("x^2 + (y - 3)^2/49"));
        NamedTarget target = NamedTarget.of("oval", new Target(potential, 2), List.of(0.0));
        Truth truth = Executions.workshop(folder, Catalog.builtIn()).truthOf(target);

        assertThat(UnitChoice.EACH.of(target, truth)).contains(new Scales(List.of(1.0, 7.0), 2));
        assertThat(UnitChoice.COMMON.of(target, truth)).contains(new Scales(List.of(5.0), 2));
    }
}
