package ergobench.experiments.results;

import ergobench.core.kernel.Kernels;
import java.util.Objects;

/** The program and the machine. No result depends on the machine. */
public record Environment(String ergobench, String java, String system, int processors, int vectorBits) {
    public static Environment current() {
        return new Environment(
                version(),
                System.getProperty("java.vendor") + " " + Runtime.version(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                Kernels.vectorBits());
    }

    public static String version() {
        return Objects.requireNonNullElse(Environment.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    public String describe() {
        return "ergobench " + ergobench + ", Java " + java + ", " + system + ", " + processors + " processors, "
                + (vectorBits == 0 ? "plain kernels" : vectorBits + "-bit vectors");
    }
}
