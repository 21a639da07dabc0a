package ergobench.reports.exact;

import ergobench.core.api.Potential;
import ergobench.core.api.State;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.jspecify.annotations.Nullable;

/**
 * The generator L of the dynamics, on products of polynomials in x and y, and an observable in that basis.
 *
 * <pre>
 *   −L = T [DxᵀDx ⊗ I + I ⊗ DyᵀDy − γ (Dx ⊗ Dyᵀ − Dxᵀ ⊗ Dy)]
 * </pre>
 */
final class Generator {
    /** Factorising a band matrix costs its size times the band's square. */
    private static final double MOST_WORK = 4e9;

    private final Basis x;
    private final @Nullable Basis y;
    private final int sizeY;
    private final boolean xRunsFastest;
    private final DMatrixSparseCSC minusL;

    /** The observable's mean, and the coefficients of what is left of it. */
    final double mean;

    final double[] centred;

    Generator(Model model, int size) {
        Potential auxiliary = model.gamma() == 0 && !model.observesY() ? null : model.auxiliary();
        x = new Basis(model.target(), model.temperature(), size);
        y = auxiliary == null ? null : new Basis(auxiliary, model.temperature(), size);
        if (!x.resolvesThePotential() || (y != null && !y.resolvesThePotential())) {
            throw new NoExactAnswer("the basis does not resolve the potential");
        }
        sizeY = y == null ? 1 : size;
        DMatrixRMaj dx = x.derivative();
        DMatrixRMaj dy = y == null ? new DMatrixRMaj(1, 1) : y.derivative();
        xRunsFastest = band(dy) < band(dx);
        double band = (Math.min(band(dx), band(dy)) + 1.0) * size;
        if (band * band * size * sizeY > MOST_WORK) {
            throw new NoExactAnswer("a larger basis is not affordable");
        }
        minusL = assemble(dx, dy, model.temperature(), model.gamma());
        centred = expand(model);
        mean = centred[0];
        centred[0] = 0;
    }

    /** cᵀ(−L)⁻¹c / cᵀc. */
    double tauInt() {
        return Vectors.dot(centred, solver(0, 1).apply(centred)) / Vectors.dot(centred, centred);
    }

    /** The rate at which the observable starts to change. */
    double rate() {
        DMatrixRMaj change = CommonOps_DSCC.mult(minusL, DMatrixRMaj.wrap(centred.length, 1, centred), null);
        return Math.sqrt(Vectors.dot(change.data, change.data) / Vectors.dot(centred, centred));
    }

    /** Applies the inverse of a I − b L. */
    UnaryOperator<double[]> solver(double a, double b) {
        DMatrixSparseCSC matrix =
                CommonOps_DSCC.add(a, CommonOps_DSCC.identity(centred.length), b, minusL, null, null, null);
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        if (!solver.setA(matrix)) {
            throw new NoExactAnswer("the generator is singular");
        }
        return right -> {
            DMatrixRMaj solution = new DMatrixRMaj(right.length, 1);
            solver.solve(DMatrixRMaj.wrap(right.length, 1, right.clone()), solution);
            return solution.data;
        };
    }

    /** The value of each basis function at a point. */
    double[] at(double startX, double startY) {
        double[] p = x.at(startX);
        double[] q = y == null ? new double[] {1} : y.at(startY);
        double[] values = new double[centred.length];
        IntStream.range(0, values.length)
                .forEach(n -> values[index(n / sizeY, n % sizeY)] = p[n / sizeY] * q[n % sizeY]);
        return values;
    }

    /** The variable with the wider derivative matrix runs fastest, which keeps the band narrow. */
    private int index(int i, int j) {
        return xRunsFastest ? j * x.size() + i : i * sizeY + j;
    }

    private static int band(DMatrixRMaj matrix) {
        return entries(matrix).stream()
                .mapToInt(entry -> entry.column - entry.row)
                .max()
                .orElse(0);
    }

    private record Entry(int row, int column, double value) {}

    private static List<Entry> entries(DMatrixRMaj matrix) {
        return IntStream.range(0, matrix.getNumElements())
                .filter(n -> matrix.get(n) != 0)
                .mapToObj(n -> new Entry(n / matrix.numCols, n % matrix.numCols, matrix.get(n)))
                .toList();
    }

    private DMatrixSparseCSC assemble(DMatrixRMaj dx, DMatrixRMaj dy, double temperature, double gamma) {
        DMatrixSparseCSC alongX = kronecker(CommonOps_DDRM.multTransA(dx, dx, null), CommonOps_DDRM.identity(sizeY));
        DMatrixSparseCSC alongY = kronecker(CommonOps_DDRM.identity(x.size()), CommonOps_DDRM.multTransA(dy, dy, null));
        DMatrixSparseCSC forth = kronecker(dx, CommonOps_DDRM.transpose(dy, null));
        DMatrixSparseCSC rotation =
                CommonOps_DSCC.add(1, forth, -1, CommonOps_DSCC.transpose(forth, null, null), null, null, null);
        DMatrixSparseCSC sum = CommonOps_DSCC.add(
                temperature,
                CommonOps_DSCC.add(1, alongX, 1, alongY, null, null, null),
                -temperature * gamma,
                rotation,
                null,
                null,
                null);
        // The constant function is apart from all others. Giving it a rate makes the matrix invertible.
        sum.set(0, 0, 1);
        return sum;
    }

    private DMatrixSparseCSC kronecker(DMatrixRMaj inX, DMatrixRMaj inY) {
        List<Entry> first = entries(inX);
        List<Entry> second = entries(inY);
        DMatrixSparseTriplet product =
                new DMatrixSparseTriplet(x.size() * sizeY, x.size() * sizeY, first.size() * second.size());
        first.forEach(a -> second.forEach(
                b -> product.addItem(index(a.row, b.row), index(a.column, b.column), a.value * b.value)));
        return DConvertMatrixStruct.convert(product, (DMatrixSparseCSC) null);
    }

    private double[] expand(Model model) {
        double[] ys = y == null || !model.observesY() ? new double[] {0} : y.points();
        double[][] inX = new double[ys.length][];
        for (int n = 0; n < ys.length; n++) {
            State line = new State(x.points(), new double[x.points().length]);
            Arrays.fill(line.y(), ys[n]);
            double[] values = new double[line.x().length];
            model.observable().measure(line, values);
            inX[n] = x.expand(values);
        }
        double[] coefficients = new double[x.size() * sizeY];
        for (int i = 0; i < x.size(); i++) {
            int degree = i;
            double[] alongY = Arrays.stream(inX).mapToDouble(row -> row[degree]).toArray();
            double[] inY = y == null || !model.observesY() ? alongY : y.expand(alongY);
            IntStream.range(0, inY.length).forEach(j -> coefficients[index(degree, j)] = inY[j]);
        }
        return coefficients;
    }
}
