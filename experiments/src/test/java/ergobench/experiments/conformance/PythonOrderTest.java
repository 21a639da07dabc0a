package ergobench.experiments.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.standings.Paths;
import ergobench.experiments.tuning.SearchSpace;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Oracle: the built-in Heun scheme, which meets the same Brownian paths. */
@Tag("python")
@Tag("long")
class PythonOrderTest {
    @Test
    void anIntegratorInPythonHasTheErrorsOfItsTwinAtEveryStep() {
        Catalog catalog = PlugIns.load(List.of("../examples/numpy_heun.py"));
        Paths python = pathsOf("numpy-heun", catalog);
        Paths java = pathsOf("heun", catalog);
        assertThat(python.smallSteps()).hasSize(7);
        // A plug-in meets the second target at another γ.
        assertThat(python)
                .usingRecursiveComparison()
                .ignoringFields("elsewhere")
                .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-6 * Math.abs(b), Double.class)
                .isEqualTo(java);
    }

    private static Paths pathsOf(String integrator, Catalog catalog) {
        PartSpec hybrid =
                PartSpec.of("hybrid").with("gamma", 3).with("mass", 1).with("integrator", PartSpec.of(integrator));
        return new PathErrors(SearchSpace.of(integrator, hybrid, List.of()), catalog, 1).measure();
    }
}
