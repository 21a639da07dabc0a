package ergobench.core.formula.careful;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

/** A quick test of a node's values. Where it fails, plain doubles may have gone wrong. */
public sealed interface PrecisionCheck {
    /**
     * Marks the elements that fail, and returns whether there are any. A mark depends on its own element alone.
     *
     * @param operand the values of the node's first operand
     */
    boolean markFailures(double[] values, double[] operand, boolean[] doubtful);

    /** Runs all of a node's checks. */
    static boolean markFailures(PrecisionCheck[] checks, double[] values, double[] operand, boolean[] doubtful) {
        boolean failed = false;
        for (PrecisionCheck check : checks) {
            failed |= check.markFailures(values, operand, doubtful);
        }
        return failed;
    }

    /** least ≤ |value| &lt; limit */
    record InRange(double least, double limit) implements PrecisionCheck {
        InRange and(InRange other) {
            return new InRange(Math.max(least, other.least), Math.min(limit, other.limit));
        }

        @Override
        public boolean markFailures(double[] values, double[] operand, boolean[] doubtful) {
            if (least == 0 ? ARITHMETIC.allBelow(values, limit) : ARITHMETIC.allBetween(values, least, limit)) {
                return false;
            }
            for (int i = 0; i < values.length; i++) {
                doubtful[i] |= !(Math.abs(values[i]) >= least && Math.abs(values[i]) < limit);
            }
            return true;
        }
    }

    /** A sum has kept nine digits, or its terms are too small to matter: |term| ≤ 2²⁰ |sum| + harmless. */
    record NotCancelled(double harmless) implements PrecisionCheck {
        static final double MOST_SHRINKAGE = 0x1p20;

        @Override
        public boolean markFailures(double[] values, double[] operand, boolean[] doubtful) {
            if (ARITHMETIC.allBoundedBy(operand, MOST_SHRINKAGE, values, harmless)) {
                return false;
            }
            for (int i = 0; i < values.length; i++) {
                doubtful[i] |= !(Math.abs(operand[i]) <= Math.fma(Math.abs(values[i]), MOST_SHRINKAGE, harmless));
            }
            return true;
        }
    }
}
