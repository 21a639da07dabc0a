package ergobench.exact.spectral;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Potential;
import ergobench.core.api.State;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Problem;
import ergobench.exact.math.Vectors;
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
public final class Generator {
    /** Factorising a band matrix costs its size times the band's square. */
    private static final double MOST_WORK = 4e9;

    public final Basis basisX;
    private final @Nullable Basis basisY;
    private final int sizeY;
    private final boolean xRunsFastest;
    private final DMatrixSparseCSC minusL;

    /** The observable's mean, and the coefficients of what is left of it. */
    final double mean;

    final double[] centred;

    public Generator(Problem problem, int size) {
        Potential auxiliary = problem.relevantAuxiliary().orElse(null);
        basisX = new Basis(problem.target(), problem.temperature(), size);
        basisY = auxiliary == null ? null : new Basis(auxiliary, problem.temperature(), size);
        if (!basisX.resolvesThePotential() || (basisY != null && !basisY.resolvesThePotential())) {
            throw new NoExactAnswer("the basis does not resolve the potential");
        }
        sizeY = basisY == null ? 1 : size;
        DMatrixRMaj dx = basisX.derivative();
        DMatrixRMaj dy = basisY == null ? new DMatrixRMaj(1, 1) : basisY.derivative();
        xRunsFastest = bandwidth(dy) < bandwidth(dx);
        double band = (Math.min(bandwidth(dx), bandwidth(dy)) + 1.0) * size;
        if (band * band * size * sizeY > MOST_WORK) {
            throw new NoExactAnswer("a larger basis is not affordable");
        }
        minusL = assemble(dx, dy, problem.temperature(), problem.gamma());
        centred = expand(problem);
        mean = centred[0];
        centred[0] = 0;
    }

    public Basis requireBasisY() {
        return requireNonNull(basisY);
    }

    /** cᵀ(−L)⁻¹c / cᵀc. */
    public double tauInt() {
        return Vectors.dot(centred, solver(0, 1).apply(centred)) / Vectors.dot(centred, centred);
    }

    /** The observable's standard deviation. */
    public double deviation() {
        return Math.sqrt(Vectors.dot(centred, centred));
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
        double[] p = basisX.at(startX);
        double[] q = basisY == null ? new double[] {1} : basisY.at(startY);
        double[] values = new double[centred.length];
        for (int i = 0; i < p.length; i++) {
            for (int j = 0; j < q.length; j++) {
                values[index(i, j)] = p[i] * q[j];
            }
        }
        return values;
    }

    /** The variable with the wider derivative matrix runs fastest, which keeps the band narrow. */
    private int index(int i, int j) {
        return xRunsFastest ? j * basisX.size() + i : i * sizeY + j;
    }

    private static int bandwidth(DMatrixRMaj matrix) {
        return nonZeroEntries(matrix).stream()
                .mapToInt(entry -> entry.column - entry.row)
                .max()
                .orElse(0);
    }

    private record NonZero(int row, int column, double value) {}

    private static List<NonZero> nonZeroEntries(DMatrixRMaj matrix) {
        return IntStream.range(0, matrix.getNumElements())
                .filter(n -> matrix.get(n) != 0)
                .mapToObj(n -> new NonZero(n / matrix.numCols, n % matrix.numCols, matrix.get(n)))
                .toList();
    }

    private DMatrixSparseCSC assemble(DMatrixRMaj dx, DMatrixRMaj dy, double temperature, double gamma) {
        DMatrixSparseCSC alongX = kronecker(CommonOps_DDRM.multTransA(dx, dx, null), CommonOps_DDRM.identity(sizeY));
        DMatrixSparseCSC alongY =
                kronecker(CommonOps_DDRM.identity(basisX.size()), CommonOps_DDRM.multTransA(dy, dy, null));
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
        List<NonZero> first = nonZeroEntries(inX);
        List<NonZero> second = nonZeroEntries(inY);
        DMatrixSparseTriplet product =
                new DMatrixSparseTriplet(basisX.size() * sizeY, basisX.size() * sizeY, first.size() * second.size());
        for (NonZero a : first) {
            for (NonZero b : second) {
                product.addItem(index(a.row, b.row), index(a.column, b.column), a.value * b.value);
            }
        }
        return DConvertMatrixStruct.convert(product, (DMatrixSparseCSC) null);
    }

    /** The observable's coefficients: first along x for each y, and then along y. */
    private double[] expand(Problem problem) {
        double[] ys = basisY == null || !problem.observesY() ? new double[] {0} : basisY.points;
        double[][] inX = new double[ys.length][];
        for (int n = 0; n < ys.length; n++) {
            State line = new State(basisX.points, new double[basisX.points.length]);
            Arrays.fill(line.y(), ys[n]);
            double[] values = new double[line.x().length];
            problem.observable().measure(line, values);
            inX[n] = basisX.expand(values);
        }
        double[] coefficients = new double[basisX.size() * sizeY];
        for (int i = 0; i < basisX.size(); i++) {
            int degree = i;
            double[] alongY = Arrays.stream(inX).mapToDouble(row -> row[degree]).toArray();
            double[] inY = basisY == null || !problem.observesY() ? alongY : basisY.expand(alongY);
            for (int j = 0; j < inY.length; j++) {
                coefficients[index(degree, j)] = inY[j];
            }
        }
        return coefficients;
    }
}
