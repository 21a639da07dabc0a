package ergobench.cli;

import ergobench.core.kernel.Kernels;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.lang.management.ManagementFactory;
import java.lang.management.PlatformManagedObject;
import java.util.List;
import java.util.regex.Pattern;

/** What this JVM and this file system can do, and the warnings where they fall short. */
final class Machine {

    private static final Pattern CHANGES_THE_COMPILERS =
            Pattern.compile("^-Xint|^-XX:.*(Unlock|Tiered|Compiler|CompilationMode|AVX|SSE|Vector[A-Z]|exclude)");

    private Machine() {}

    /** At the start the plain and the vector kernels are timed, which takes most of a second. On HotSpot for x86-64 with its usual compilers the vector ones always win, so there the timing is skipped. */
    static void chooseKernelsWhereKnown() {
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
            terminal.warn("The file system of " + out.path()
                    + " has no locks. Shards may share it, but let only one run at a time write its report.");
        }
        Kernels.REASON_FOR_PLAIN.ifPresent(reason -> terminal.warn("The plain kernels run, because " + reason
                + ". The results are the same, but take a few times as long."));
        if (ModuleLayer.boot().findModule("jdk.management").isPresent() && !hasFusedMultiplyAdd()) {
            terminal.warn(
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
