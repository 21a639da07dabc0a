package ergobench.experiments.load.table;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** References that would be read as other numbers than their author meant. */
class ReferenceTableTest {
    @Test
    void aCountOfCallsWithACommaIsRefused() {
        String table = "method\tquantity\tobservable\tmean\na\t%s\tx\t12,400\n";
        assertThatThrownBy(() -> new ReferenceTable("t.tsv", table.formatted("gradients-to-low-error")))
                .hasMessageContaining("decimals or thousands");
        assertThatCode(() -> new ReferenceTable("t.tsv", table.formatted("tau-int")))
                .doesNotThrowAnyException();
    }
}
