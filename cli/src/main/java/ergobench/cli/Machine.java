package ergobench.cli;

import ergobench.core.kernel.Kernels;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.lang.management.ManagementFactory;
import java.lang.management.PlatformManagedObject;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The {@code --threads} option, and the warnings about a machine on which a run will be slow. */
final class Machine {
    private static final int MOST_THREADS = 4096;
    private static final Pattern CHANGES_THE_COMPILERS =
            Pattern.compile("^-Xint|^-XX:.*(Unlock|Tiered|Compiler|CompilationMode|AVX|SSE|Vector[A-Z]|exclude)");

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

    /** The kernels choose themselves by a race, which takes most of a second. HotSpot on x86-64, with its compilers left alone, always wins it with vectors. */
    static void spareTheRaceOfKernels() {
        String jvm = System.getProperty("java.vm.name")
                + System.getProperty("java.vm.version")
                + System.getProperty("java.vm.vendor");
        boolean knownToBeFast = List.of("amd64", "x86_64").contains(System.getProperty("os.arch"))
                && jvm.contains("Server VM")
                && !jvm.matches("(?i).*(jvmci|graal).*")
                && ModuleLayer.boot().findModule("java.management").isPresent()
                && ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .noneMatch(CHANGES_THE_COMPILERS.asPredicate());
        if (knownToBeFast) {
            System.getProperties().putIfAbsent(Kernels.PROPERTY, "vector");
        }
    }

    /** Says what the user should know before a long run. */
    static void warn(Terminal terminal, OutputFolder out) {
        String kernels = System.getProperty(Kernels.PROPERTY, "");
        if (!List.of("", "plain", "vector").contains(kernels)) {
            throw new InputException(
                    "-D" + Kernels.PROPERTY + " must be plain or vector, and not " + Names.quote(kernels));
        }
        if (!out.hasLocks()) {
            terminal.err()
                    .println("The file system of " + Names.printable(out.path().toString())
                            + " has no locks. Shards may share it, but let only one run at a time write its report.");
        }
        Kernels.REASON_FOR_PLAIN.ifPresent(reason -> terminal.err()
                .println("The plain kernels run, because " + reason
                        + ". The results are the same, but take a few times as long."));
        if (ModuleLayer.boot().findModule("jdk.management").isPresent() && !hasFusedMultiplyAdd()) {
            terminal.err()
                    .println(
                            "This CPU or JVM has no fused multiply-add. The results will be the same, but may take a thousand times as long.");
        }
    }

    /** Only HotSpot can be asked. Its class is found by name, since OpenJ9 has none to compile against. */
    private static boolean hasFusedMultiplyAdd() {
        try {
            Class<? extends PlatformManagedObject> type =
                    Class.forName("com.sun.management.HotSpotDiagnosticMXBean").asSubclass(PlatformManagedObject.class);
            PlatformManagedObject options = ManagementFactory.getPlatformMXBean(type);
            if (options == null) {
                return true;
            }
            Object option = type.getMethod("getVMOption", String.class).invoke(options, "UseFMA");
            return !"false".equals(option.getClass().getMethod("getValue").invoke(option));
        } catch (ReflectiveOperationException | IllegalArgumentException notHotSpot) {
            return true;
        }
    }
}
