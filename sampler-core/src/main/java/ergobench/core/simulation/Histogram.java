package ergobench.core.simulation;

import ergobench.core.statistics.Bins;
import ergobench.core.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** Counts the samples of x in bins: those of one coordinate, or of all pooled. */
public record Histogram(Bins bins, OptionalInt coordinate) {
    /** {@code counts} is laid out [bin][lane]. */
    void count(Simulation simulation, double[][] counts) {
        double[] x = simulation.state().x();
        int lanes = simulation.lanes();
        int first = coordinate.orElse(0) * lanes;
        int end = first + coordinatesCounted(simulation) * lanes;
        for (int row = first; row < end; row += lanes) {
            for (int lane = 0; lane < lanes; lane++) {
                if (bins.cover(x[row + lane])) {
                    counts[bins.of(x[row + lane])][lane]++;
                }
            }
        }
    }

    /** Each replica's density, by bin. */
    List<Moments> densities(Observer observer, double[][] counts, long samples) {
        double area = (double) samples * coordinatesCounted(observer.simulation()) * bins.width();
        return Arrays.stream(counts).map(bin -> observer.means(bin, area)).toList();
    }

    private int coordinatesCounted(Simulation simulation) {
        return coordinate.isPresent() ? 1 : simulation.potential().dimension();
    }
}
