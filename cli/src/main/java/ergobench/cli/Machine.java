package ergobench.cli;

import com.sun.management.HotSpotDiagnosticMXBean;
import ergobench.core.kernel.Kernels;
import ergobench.experiments.text.InputException;
import java.lang.management.ManagementFactory;
import picocli.CommandLine.Option;

/** The {@code --threads} option, and the warnings about a machine on which a run will be slow. */
final class Machine {
    private static final int MOST_THREADS = 4096;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use; all cores by default. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    int threads() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        return threads;
    }

    static void warnIfSlow(Terminal terminal) {
        if (Kernels.vectorBits() == 0) {
            terminal.err()
                    .println(
                            "Java has no Vector API here, so the plain kernels run: the same results, several times slower.");
        }
        if (ModuleLayer.boot().findModule("jdk.management").isPresent() && !hasFusedMultiplyAdd()) {
            terminal.err()
                    .println(
                            "This CPU or JVM has no fused multiply-add. The results will be the same, but may take a thousand times as long.");
        }
    }

    private static boolean hasFusedMultiplyAdd() {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return options == null
                    || Boolean.parseBoolean(options.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException notHotSpot) {
            return true;
        }
    }
}
