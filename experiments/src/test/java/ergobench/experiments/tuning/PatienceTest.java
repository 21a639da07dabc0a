package ergobench.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.run.Pools;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: work that never ends, and work that uses a known amount of processor time. The outcome does not depend on the machine's speed. */
class PatienceTest {
    private static String spin(double seconds) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        while (threads.getCurrentThreadCpuTime() < seconds * 1e9) {
            Pools.stopIfAsked();
        }
        return "done";
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBuiltInMethodIsGivenUpAsAPlugInIs(boolean withAPlugIn) {
        assertThat(new Patience(0, withAPlugIn).attempt(0.2, () -> 0, () -> spin(Double.POSITIVE_INFINITY)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("long")
    void theCallsOfACostlyTargetAreNotHeldAgainstEither(boolean withAPlugIn) {
        assertThat(new Patience(1, withAPlugIn).attempt(0.2, () -> 100, () -> spin(1.2)))
                .contains("done");
    }
}
