package ergobench.core.kernel;

final class PlainStencils implements Stencils {
    @Override
    public void latticeGradient(int side, double[] sin, double[] cos, double[] out) {
        Bounds.requireLattice(side, sin, cos, out);
        int size = sin.length;
        int row = size / side;
        int lanes = row / side;
        for (int i = 0; i < size; i++) {
            int start = i - i % row;
            int west = start + (i + row - lanes) % row;
            int east = start + (i + lanes) % row;
            int north = (i + size - row) % size;
            int south = (i + row) % size;
            double sines = (sin[west] + sin[east]) + (sin[north] + sin[south]);
            double cosines = (cos[west] + cos[east]) + (cos[north] + cos[south]);
            out[i] = sin[i] * cosines - cos[i] * sines;
        }
    }

    @Override
    public void addLagProducts(double[] series, int lanes, int lags, int rows, double[] sums) {
        Bounds.requireLags(series, lanes, lags, rows, sums);
        for (int lag = 0; lag < lags; lag++) {
            for (int at = lags * lanes; at < (lags + rows) * lanes; at += lanes) {
                for (int lane = 0; lane < lanes; lane++) {
                    int sum = lag * lanes + lane;
                    sums[sum] = Math.fma(series[at + lane], series[at + lane - lag * lanes], sums[sum]);
                }
            }
        }
    }
}
