package ergobench.core.simulation;

import ergobench.core.api.Noise;
import ergobench.core.api.State;
import ergobench.core.kernel.Kernels;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where the replicas start. Each list has one number for all coordinates, or one for each, or several such points, which the lanes take in turn. An empty {@code y} asks for
 * angles drawn uniformly from the circle.
 */
public record Start(List<Double> x, List<Double> y) implements Serializable {
    public Start {
        x = List.copyOf(x);
        y = List.copyOf(y);
    }

    public static Start at(double x, double y) {
        return new Start(List.of(x), List.of(y));
    }

    public boolean yIsUniform() {
        return y.isEmpty();
    }

    double size() {
        return Stream.concat(x.stream(), y.stream())
                .mapToDouble(Math::abs)
                .max()
                .orElse(0);
    }

    State state(int dimension, int lanes, boolean hasAuxiliary, Noise noise) {
        double[] ofX = block(x, dimension, lanes);
        if (!yIsUniform()) {
            return new State(ofX, block(y, hasAuxiliary ? dimension : 0, lanes));
        }
        double[] angles = new double[hasAuxiliary ? ofX.length : 0];
        noise.uniform(angles);
        Kernels.ARITHMETIC.scale(2 * Math.PI, angles, angles);
        return new State(ofX, angles);
    }

    /** Every lane at this start of x or of y, laid out [coordinate][lane]. */
    public static double[] block(List<Double> values, int dimension, int lanes) {
        double[] block = new double[dimension * lanes];
        Arrays.setAll(
                block, i -> values.get(values.size() == 1 ? 0 : (i % lanes * dimension + i / lanes) % values.size()));
        return block;
    }

    /** One number for each coordinate of x. */
    public List<Double> point(int dimension) {
        return x.size() == 1 ? Collections.nCopies(dimension, x.get(0)) : x.subList(0, dimension);
    }
}
