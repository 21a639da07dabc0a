package ergobench.exact.math;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Dot products, and what the Lanczos and Arnoldi recurrences share. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double largestGap(List<Double> a, List<Double> b) {
        return IntStream.range(0, a.size())
                .mapToDouble(i -> Math.abs(a.get(i) - b.get(i)))
                .reduce(0, Math::max);
    }

    /** Scales to length 1, and returns the length that it had. */
    public static double normalise(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        Arrays.setAll(vector, i -> vector[i] / length);
        return length;
    }

    /** Removes the parts along the first {@code count} vectors, twice over against rounding, and returns their sizes. */
    public static double[] orthogonalise(double[] vector, double[][] basis, int count) {
        double[] parts = new double[count];
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < count; k++) {
                double[] direction = basis[k];
                double part = dot(vector, direction);
                parts[k] += part;
                for (int i = 0; i < vector.length; i++) {
                    vector[i] -= part * direction[i];
                }
            }
        }
        return parts;
    }
}
