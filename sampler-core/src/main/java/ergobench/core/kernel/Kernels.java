package ergobench.core.kernel;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import java.util.Arrays;
import java.util.Optional;

/** The kernels in use: vectorised where the JVM compiles that well, and plain elsewhere. */
public final class Kernels {
    /** Every block has a multiple of this many lanes, the most that one vector holds. */
    public static final int LANE_MULTIPLE = 8;

    /** Set to "plain" or "vector", this system property spares the race between them. */
    public static final String PROPERTY = "ergobench.kernels";

    /** Why the plain kernels run. It is empty if the vector kernels do. */
    public static final Optional<String> REASON_FOR_PLAIN = KernelChoice.reasonForPlainKernels();

    private static final boolean VECTORISED = REASON_FOR_PLAIN.isEmpty();

    public static final Arithmetic ARITHMETIC = VECTORISED ? new VectorArithmetic() : new PlainArithmetic();
    public static final Functions FUNCTIONS = VECTORISED ? new VectorFunctions() : new PlainFunctions();
    public static final Draws DRAWS = VECTORISED ? new VectorDraws() : new PlainDraws();
    public static final Stencils STENCILS = VECTORISED ? new VectorStencils() : new PlainStencils();

    private Kernels() {}

    /** The width of a vector in bits, or 0 with the plain kernels. */
    public static int vectorBits() {
        return VECTORISED ? Species.DOUBLES.vectorBitSize() : 0;
    }

    /** The number of lanes that holds this many replicas. */
    public static int lanesFor(int replicas) {
        return (replicas + LANE_MULTIPLE - 1) / LANE_MULTIPLE * LANE_MULTIPLE;
    }

    /** {@link Arithmetic#multiply} for arrays that need not fill whole rows of lanes, as when a plug-in asks about a few points. */
    public static void multiplyAnyNumber(double[] a, double[] b, double[] products) {
        if (products.length % LANE_MULTIPLE == 0) {
            ARITHMETIC.multiply(a, b, products);
        } else {
            Arrays.setAll(products, i -> a[i] * b[i]);
        }
    }
}
