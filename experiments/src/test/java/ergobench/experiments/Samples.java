package ergobench.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.study.Study;
import java.nio.file.Path;

/** A small study for tests to vary. */
public final class Samples {
    public static final String WELL = """
            format: 1
            seed: 10
            replicas: 1000
            dt: 0.001
            target: {potential: double-well, temperature: 1}
            start: 1
            methods:
              oi: {dynamics: ohzeki-ichiki, gamma: 10}
              hmc: {dynamics: hmc, waiting-time: 0.01}
            relaxation: {observables: [x], duration: 0.3, window: 0.1, sample-every: 0.01}
            equilibrium: {observables: [energy], burn-in: 0, duration: 1, sample-every: 0.01}
            checks:
              - {method: oi, quantity: average, observable: energy, reference: {value: 0}, tolerance: {sigmas: 4}}
            """;

    private Samples() {}

    public static String edited(String from, String to) {
        assertThat(WELL).contains(from);
        return WELL.replace(from, to);
    }

    public static Study parse(String text) {
        return new StudyLoader(Catalog.builtIn(), false).parse(text, Path.of("well.yaml"));
    }
}
