package ergobench.experiments.load;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.experiments.Samples;
import org.junit.jupiter.api.Test;

/** References that would be read as other numbers than their author meant. */
class StoredAndCountedReferencesTest {
    @Test
    void aMethodThatIsNamedAfterAnotherDynamicsGetsNoStoredRows() {
        String study = """
                seed: 1
                replicas: 64
                dt: 0.01
                start: 1
                target: {potential: double-well, temperature: 1}
                equilibrium: {observables: [x], burn-in: 0, duration: 10, sample-every: 1}
                methods: {hybrid: {dynamics: ohzeki-ichiki, gamma: 10}}
                checks: [{method: hybrid, quantity: tau-int, observable: x, reference: {stored: double-well}}]
                """;
        assertThatThrownBy(() -> Samples.parse(study)).hasMessageContaining("hold for the paper's dynamics");
    }

    @Test
    void aCountOfCallsWithACommaIsRefused() {
        String table = "method\tquantity\tobservable\tmean\na\t%s\tx\t12,400\n";
        assertThatThrownBy(() -> new ReferenceTable("t.tsv", table.formatted("gradients-to-low-error")))
                .hasMessageContaining("decimals or thousands");
        assertThatCode(() -> new ReferenceTable("t.tsv", table.formatted("tau-int")))
                .doesNotThrowAnyException();
    }
}
