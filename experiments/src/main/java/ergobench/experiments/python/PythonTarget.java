package ergobench.experiments.python;

import ergobench.core.api.Potential;
import ergobench.core.model.Coordinates;
import ergobench.core.model.Model;

/** A file's {@code energy_and_gradient}, with its keyword {@code arguments} in JSON. It keeps nothing, and so is its own potential. */
record PythonTarget(Children children, Coordinates coordinates, String arguments) implements Model, Potential {
    /** A round trip and a few calls of NumPy, shared among the chains of a wide block. It is not measured, since budgets must be the same on every machine. */
    private static final double NANOS = 150;

    @Override
    public Potential potential() {
        return this;
    }

    @Override
    public double gradientNanos() {
        return NANOS + 10.0 * dimension();
    }

    @Override
    public int dimension() {
        return coordinates.dimension();
    }

    @Override
    public void energy(double[] x, double[] energy) {
        System.arraycopy(evaluate(x), 0, energy, 0, x.length / dimension());
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        new ChainRows(dimension()).fromPython(evaluate(x), x.length / dimension(), gradient);
    }

    @Override
    public void energyAndGradient(double[] x, double[] energy, double[] gradient) {
        double[] both = evaluate(x);
        int points = x.length / dimension();
        System.arraycopy(both, 0, energy, 0, points);
        new ChainRows(dimension()).fromPython(both, points, gradient);
    }

    private double[] evaluate(double[] x) {
        Child child = children.ofThisThread();
        child.beginATurn();
        double[] points = new ChainRows(dimension()).toPython(x);
        return child.exchange(new Message(Message.Kind.EVALUATE, x.length / dimension(), arguments, points))
                .values();
    }
}
