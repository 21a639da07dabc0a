package ergobench.core.kernel;

/**
 * xoshiro256++ in each lane, and the Box–Muller transform. The generators' {@code state} has four words a lane, placed by {@link #wordAt}. Outputs are whole rows of lanes, drawn row by row.
 */
public interface Draws {
    /** Where a word of a lane's generator lies in the state. Each twin has its own layout. */
    int wordAt(int lane, int word);

    /** Uniform numbers in (0, 1], from the top 52 bits of a draw each. */
    void uniform(long[] state, double[] out);

    /**
     * Two draws for each element: {@code radial} as in {@link #uniform}, then {@code angular} in ±[1, 2), from the top
     * bit and the low 52.
     */
    void polar(long[] state, double[] radial, double[] angular);

    /** Replaces log u and an angular number by two independent Gaussians with this standard deviation. */
    void boxMuller(double standardDeviation, double[] logRadial, double[] angular);
}
