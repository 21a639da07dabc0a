package ergobench.core.statistics;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The lag sums of any number of independent chains, kept in a fixed number of groups for a jackknife. */
public final class Correlations implements Serializable {
    public static final int GROUPS = 64;

    private final TreeMap<Integer, LagSums> groups;
    private final long shortestChain;

    private Correlations(Map<Integer, LagSums> groups, long shortestChain) {
        this.groups = new TreeMap<>(groups);
        this.shortestChain = shortestChain;
    }

    static Correlations of(int firstIndex, List<LagSums> chains, long length) {
        TreeMap<Integer, LagSums> groups = new TreeMap<>();
        for (int i = 0; i < chains.size(); i++) {
            groups.put((firstIndex + i) % GROUPS, chains.get(i));
        }
        return new Correlations(groups, length);
    }

    /** Of whole chains, which may differ in length. None may be empty. */
    public static Correlations of(List<double[]> chains) {
        return IntStream.range(0, chains.size())
                .mapToObj(i -> ofChain(i, chains.get(i)))
                .reduce(Correlations::plus)
                .orElseThrow();
    }

    private static Correlations ofChain(int index, double[] chain) {
        Correlator correlator = new Correlator();
        double[] row = new double[Correlator.LANES];
        for (double value : chain) {
            row[0] = value;
            correlator.add(row, 0);
        }
        return correlator.finish(index, 1);
    }

    public Correlations plus(Correlations other) {
        TreeMap<Integer, LagSums> merged = new TreeMap<>(groups);
        other.groups.forEach((group, sums) -> merged.merge(group, sums, (a, b) -> a.plus(1, b)));
        return new Correlations(merged, Math.min(shortestChain, other.shortestChain));
    }

    /** The estimates for samples {@code spacing} apart. */
    public Autocorrelation analyse(double spacing) {
        return new Autocorrelation(List.copyOf(groups.values()), shortestChain, spacing);
    }
}
