package ergobench.experiments.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import ergobench.core.kernel.Kernels;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The program and the machine. No result depends on the machine, but those of a Python part may.
 *
 * @param python the versions of Python and NumPy, if any part ran in them
 */
public record Environment(
        String ergobench,
        String java,
        String system,
        int processors,
        int vectorBits,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String python) {
    public static Environment current(Optional<String> python) {
        return new Environment(
                version(),
                System.getProperty("java.vendor") + " " + Runtime.version(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                Kernels.vectorBits(),
                python.orElse(null));
    }

    public static String version() {
        return Objects.requireNonNullElse(Environment.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    public String describe() {
        return "ergobench " + ergobench + ", Java " + java + ", " + system + ", " + processors + " processors, "
                + (vectorBits == 0 ? "plain kernels" : vectorBits + "-bit vectors")
                + (python == null ? "" : ", " + python);
    }
}
