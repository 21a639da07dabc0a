package ergobench.core.simulation;

import static java.util.Objects.requireNonNull;

import ergobench.core.statistics.ErrorCurve;
import ergobench.core.statistics.Moments;
import ergobench.core.statistics.Series;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run measured on some replicas. After a divergence it holds no mean, so that none is ever taken over the
 * survivors. Only the errors of an accuracy run remain, among which a diverged chain is infinitely wrong.
 *
 * @param measuredCost the part of the cost that came after the burn-in
 * @param windows of a relaxation run, by observable and then by window
 * @param series of an equilibrium run, by observable
 * @param histogram of an equilibrium run that asked for one: each replica's density of x, by bin
 * @param chains of an equilibrium run: the samples of the replicas that were to be kept
 * @param errors of an accuracy run, by replica
 */
public record BlockResult(
        Cost cost,
        Cost measuredCost,
        @Nullable Divergence divergence,
        List<List<Moments>> windows,
        List<Series> series,
        List<Moments> histogram,
        List<Chain> chains,
        List<ErrorCurve> errors,
        List<SamplerStatistic> statistics,
        Whereabouts whereabouts)
        implements Serializable {

    static BlockResult diverged(Cost cost, Divergence divergence, List<ErrorCurve> errors) {
        return new BlockResult(
                cost,
                Cost.NONE,
                divergence,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                errors,
                List.of(),
                Whereabouts.NOWHERE);
    }

    static BlockResult ofRelaxation(Simulation run, Tracker tracker, List<List<Moments>> windows) {
        return measured(run, tracker, windows, List.of(), List.of(), List.of(), List.of());
    }

    static BlockResult ofEquilibrium(
            Simulation run, Tracker tracker, List<Series> series, List<Moments> histogram, List<Chain> chains) {
        return measured(run, tracker, List.of(), series, histogram, chains, List.of());
    }

    static BlockResult ofAccuracy(Simulation run, Tracker tracker, List<ErrorCurve> errors) {
        return measured(run, tracker, List.of(), List.of(), List.of(), List.of(), errors);
    }

    private static BlockResult measured(
            Simulation run,
            Tracker tracker,
            List<List<Moments>> windows,
            List<Series> series,
            List<Moments> histogram,
            List<Chain> chains,
            List<ErrorCurve> errors) {
        return new BlockResult(
                run.cost(),
                run.costAfterTheBurnIn(),
                null,
                windows,
                series,
                histogram,
                chains,
                errors,
                run.statistics(),
                tracker.finish());
    }

    /** For a run that diverged. */
    public BlockResult leavingTheDomainAt(Divergence.Exit exit) {
        Divergence found = requireNonNull(divergence);
        return diverged(cost, new Divergence(found.step(), found.replicas(), found.ofAnObservable(), exit), errors);
    }

    /** For when the chains have been written out, and need no longer be held. */
    public BlockResult withoutChains() {
        return new BlockResult(
                cost, measuredCost, divergence, windows, series, histogram, List.of(), errors, statistics, whereabouts);
    }

    /** Rounding depends on the order, so blocks must always be added by rising index. */
    public BlockResult plus(BlockResult other) {
        Cost total = cost.plus(other.cost);
        List<ErrorCurve> allErrors = join(errors, other.errors);
        if (divergence != null) {
            return diverged(
                    total, other.divergence == null ? divergence : divergence.plus(other.divergence), allErrors);
        }
        if (other.divergence != null) {
            return diverged(total, other.divergence, allErrors);
        }
        return new BlockResult(
                total,
                measuredCost.plus(other.measuredCost),
                null,
                zip(windows, other.windows, (a, b) -> zip(a, b, Moments::plus)),
                zip(series, other.series, Series::plus),
                zip(histogram, other.histogram, Moments::plus),
                join(chains, other.chains),
                allErrors,
                SamplerStatistic.merge(statistics, other.statistics),
                whereabouts.plus(other.whereabouts));
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static <T> List<T> zip(List<T> first, List<T> second, BiFunction<T, T, T> plus) {
        return IntStream.range(0, first.size())
                .mapToObj(i -> plus.apply(first.get(i), second.get(i)))
                .toList();
    }
}
