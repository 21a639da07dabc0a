package ergobench.exact.quadrature;

import ergobench.core.api.Potential;

/** Hides a potential's formula, so that it is searched as a plug-in would be. */
record Opaque(Potential potential) implements Potential {
    @Override
    public int dimension() {
        return potential.dimension();
    }

    @Override
    public void energy(double[] x, double[] energy) {
        potential.energy(x, energy);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        potential.gradient(x, gradient);
    }
}
