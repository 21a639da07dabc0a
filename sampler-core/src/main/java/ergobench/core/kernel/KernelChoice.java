package ergobench.core.kernel;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses between the vector kernels and their plain twins, which give the same bits. A JVM that does not compile the Vector
 * API runs it many times slower than plain code. No list of such JVMs stays right, so the two are raced.
 */
final class KernelChoice {

    private static final int ELEMENTS = 336;
    private static final int CALLS_IN_A_ROUND = 16;
    private static final int ROUNDS_TO_WARM_UP = 150;

    /** The vector kernel has this long to be compiled, and at least so many rounds. It takes a few tenths of a second. */
    private static final long PATIENCE_NANOS = 3_000_000_000L;

    private static final int FEWEST_ROUNDS = 1000;

    private KernelChoice() {}

    /** Empty if the vector kernels are to run. */
    static Optional<String> reasonForPlainKernels() {
        String wanted = System.getProperty(Kernels.PROPERTY, "");
        if (wanted.equals("plain")) {
            return Optional.of("-D" + Kernels.PROPERTY + "=plain asks for them");
        }
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty() || Species.DOUBLES.length() == 1) {
            return Optional.of("Java has no Vector API here");
        }
        // These are HotSpot's words for having no optimising compiler.
        if (System.getProperty("java.vm.info", "").matches(".*(emulated-client|interpreted mode).*")) {
            return Optional.of("Java's optimising compiler is off");
        }
        return wanted.equals("vector") || vectorsWin()
                ? Optional.empty()
                : Optional.of("this JVM does not compile vector code for this CPU");
    }

    /** The logarithm reads doubles as bits and back, which is the first thing that a JVM fails to compile. */
    private static boolean vectorsWin() {
        double[] x = IntStream.range(0, ELEMENTS).mapToDouble(i -> 1 + i).toArray();
        Functions plain = new PlainFunctions();
        Functions vector = new VectorFunctions();
        long toBeat = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS_TO_WARM_UP; round++) {
            toBeat = Math.min(toBeat, nanosOfARound(plain, x));
        }
        long started = System.nanoTime();
        for (int round = 0; round < FEWEST_ROUNDS || System.nanoTime() - started < PATIENCE_NANOS; round++) {
            toBeat = Math.min(toBeat, nanosOfARound(plain, x));
            if (nanosOfARound(vector, x) < toBeat) {
                return true;
            }
        }
        return false;
    }

    private static long nanosOfARound(Functions functions, double[] x) {
        double[] logarithms = new double[x.length];
        long started = System.nanoTime();
        for (int call = 0; call < CALLS_IN_A_ROUND; call++) {
            functions.logOfPositive(x, logarithms);
        }
        return System.nanoTime() - started;
    }
}
