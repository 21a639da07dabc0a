package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.study.Study;
import ergobench.reports.Studies;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Oracle: the transition matrix, which shares no code with the sampler. At this step many proposals are rejected. */
class ExactHmcTest {
    @Test
    void theSamplerAgreesWithItAtALargeStep() {
        Study study = new StudyLoader(Studies.CATALOG, false).parse("""
                seed: 1
                replicas: 4096
                dt: 0.5
                start: 1.5
                target: {potential: double-well, temperature: 1}
                relaxation: {observables: [x], duration: 16, window: 1, sample-every: 0.5}
                equilibrium: {observables: [x], burn-in: 200, duration: 1600, sample-every: 1}
                methods: {hmc: {dynamics: hmc, waiting-time: 1, mass: 1.2}}
                checks: [{method: hmc, quantity: tau-int, observable: x, reference: exact, tolerance: {max-error: 0.03}},
                         {method: hmc, quantity: relaxation, observable: x, reference: exact, tolerance: {max-error: 0.02}}]
                """, Path.of("test.yaml"));
        assertThat(Studies.check(study, Studies.CATALOG))
                .extracting(JudgedCheck::verdict)
                .containsExactly(Verdict.PASS, Verdict.PASS);
    }
}
