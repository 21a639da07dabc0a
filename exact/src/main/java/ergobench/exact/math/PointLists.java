package ergobench.exact.math;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import ergobench.core.potential.PaddedPotential;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Lists of points, as a potential and a message need them. */
public final class PointLists {
    private PointLists() {}

    /** Laid out [coordinate][lane]. The last point is repeated to fill the lanes. */
    public static double[] block(List<List<Double>> points) {
        int lanes = Kernels.lanesFor(points.size());
        double[] block = new double[points.get(0).size() * lanes];
        Arrays.setAll(
                block, i -> points.get(Math.min(i % lanes, points.size() - 1)).get(i / lanes));
        return block;
    }

    /** The point in one lane of a block in one or two coordinates. */
    public static List<Double> pointOf(double[] block, int lane, int lanes) {
        return block.length > lanes ? List.of(block[lane], block[lanes + lane]) : List.of(block[lane]);
    }

    /** Of any number of points. Where U is not a number, there is no weight. A survey refuses a density for which that matters. */
    public static double[] energies(Potential potential, double[] points) {
        double[] energy = new double[points.length / potential.dimension()];
        new PaddedPotential(potential).energy(points, energy);
        Arrays.setAll(energy, i -> Double.isNaN(energy[i]) ? Double.POSITIVE_INFINITY : energy[i]);
        return energy;
    }

    /** Infinite where U is not a number. */
    public static double[] energies(Potential potential, List<List<Double>> points) {
        return points.isEmpty() ? new double[0] : Arrays.copyOf(energies(potential, block(points)), points.size());
    }

    /** As in "1.77446" or "(0, 2.5)". */
    public static String describe(List<Double> point) {
        String text = point.stream()
                .map(x -> new BigDecimal(x).round(new MathContext(6)).stripTrailingZeros())
                .map(x -> Math.abs(x.scale()) < 12 ? x.toPlainString() : x.toString())
                .collect(Collectors.joining(", "));
        return point.size() == 1 ? text : "(" + text + ")";
    }
}
