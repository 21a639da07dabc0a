package ergobench.core.kernel;

/** Kernels that combine several rows of lanes. */
public interface Stencils {
    /** The number of lags that {@link #addLagProducts} takes must be a multiple of this. */
    int LAG_MULTIPLE = 4;

    /** out_i = sin_i Σ cos_j − cos_i Σ sin_j, over the four neighbours j of site i on a periodic square lattice. */
    void latticeGradient(int side, double[] sin, double[] cos, double[] out);

    /**
     * Adds Σ_t series[t] series[t − lag] to {@code sums[lag]}, for each lane. Both arrays are rows of lanes. The first
     * {@code lags} rows of the series are history, and t runs over the {@code rows} rows after them.
     */
    void addLagProducts(double[] series, int lanes, int lags, int rows, double[] sums);
}
