package ergobench.core.simulation;

import ergobench.core.statistics.Moments;
import ergobench.core.statistics.Series;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run measured on some replicas. After a divergence it holds no measurement, so that no mean is ever taken over
 * the survivors.
 *
 * @param windows of a relaxation run, by observable and then by window
 * @param series of an equilibrium run, by observable
 * @param histogram of an equilibrium run that asked for one: each replica's density of x, by bin
 * @param chains of an equilibrium run: the samples of the replicas that were to be kept
 */
public record BlockResult(
        Cost cost,
        @Nullable Divergence divergence,
        List<List<Moments>> windows,
        List<Series> series,
        List<Moments> histogram,
        List<Chain> chains,
        Whereabouts whereabouts)
        implements Serializable {
    static BlockResult diverged(Cost cost, Divergence divergence) {
        return new BlockResult(cost, divergence, List.of(), List.of(), List.of(), List.of(), Whereabouts.NOWHERE);
    }

    /** For when the chains have been written out, and need no longer be held. */
    public BlockResult withoutChains() {
        return new BlockResult(cost, divergence, windows, series, histogram, List.of(), whereabouts);
    }

    /** Rounding depends on the order, so blocks must always be added by rising index. */
    public BlockResult plus(BlockResult other) {
        Cost total = cost.plus(other.cost);
        if (divergence != null) {
            return diverged(total, other.divergence == null ? divergence : divergence.plus(other.divergence));
        }
        if (other.divergence != null) {
            return diverged(total, other.divergence);
        }
        return new BlockResult(
                total,
                null,
                zip(windows, other.windows, (a, b) -> zip(a, b, Moments::plus)),
                zip(series, other.series, Series::plus),
                zip(histogram, other.histogram, Moments::plus),
                Stream.concat(chains.stream(), other.chains.stream()).toList(),
                whereabouts.plus(other.whereabouts));
    }

    private static <T> List<T> zip(List<T> first, List<T> second, BiFunction<T, T, T> plus) {
        return IntStream.range(0, first.size())
                .mapToObj(i -> plus.apply(first.get(i), second.get(i)))
                .toList();
    }
}
