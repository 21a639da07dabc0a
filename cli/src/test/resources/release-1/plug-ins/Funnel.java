import ergobench.core.api.Potential;

/** U = a²/2 + (1 + a²) b²/2, under a name that a later version may give to a potential of its own. */
class Funnel implements Potential {
    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public void energy(double[] x, double[] energy) {
        int lanes = energy.length;
        for (int lane = 0; lane < lanes; lane++) {
            double a = x[lane];
            double b = x[lanes + lane];
            energy[lane] = (a * a + (1 + a * a) * b * b) / 2;
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        int lanes = x.length / 2;
        for (int lane = 0; lane < lanes; lane++) {
            double a = x[lane];
            double b = x[lanes + lane];
            gradient[lane] = a * (1 + b * b);
            gradient[lanes + lane] = (1 + a * a) * b;
        }
    }
}
