package ergobench.experiments.chains.mixing;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.Correlations;
import ergobench.experiments.text.Names;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.ForkJoinTask;

/**
 * One variable over all its chains: our τ_int and effective sample size, beside those of R's posterior package.
 *
 * @param strayEnds present if the start or the end of a chain does not belong to the rest. There is then no τ_int
 * @param walkersInTurns present if the rows seem to be those of so many chains in turn. There is then no τ_int either
 */
public record Diagnosis(
        String variable,
        List<double[]> chains,
        Autocorrelation autocorrelation,
        TauInt tauInt,
        Optional<StrayEnds> strayEnds,
        OptionalInt walkersInTurns,
        double ess,
        OptionalDouble essMean,
        OptionalDouble rhat) {

    /** A chain that is stuck near the common mean hardly shows in ρ, but it does in rhat. */
    private static final double LARGEST_RHAT = 1.1;

    /**
     * The draws to drop from the start and from the end of each chain.
     *
     * @param settles false if half of a chain would not be enough, or if it is unclear which end is the stray one
     */
    public record StrayEnds(int start, int end, boolean settles) {}

    /** Each variable has one array for each chain, whose draws are {@code spacing} apart. */
    public static List<Diagnosis> of(Map<String, List<double[]>> variables, double spacing) {
        return List.copyOf(variables.entrySet()).parallelStream()
                .map(variable -> of(variable.getKey(), variable.getValue(), spacing))
                .toList();
    }

    static Diagnosis of(String variable, List<double[]> chains, double spacing) {
        List<double[]> scaled = inRange(chains);
        Posterior posterior = new Posterior(scaled);
        // These run beside the rest, for the sake of a file with one long variable.
        ForkJoinTask<OptionalDouble> essMean =
                ForkJoinTask.adapt(posterior::essMean).fork();
        ForkJoinTask<Autocorrelation> correlation = ForkJoinTask.adapt(
                        () -> Correlations.of(scaled).analyse(spacing))
                .fork();
        ForkJoinTask<Optional<StrayEnds>> ends =
                ForkJoinTask.adapt(() -> Stationarity.of(scaled)).fork();
        OptionalDouble rhat = posterior.rhat();
        Optional<StrayEnds> found = ends.join();
        Autocorrelation autocorrelation = correlation.join();

        OptionalDouble ofPosterior = essMean.join();
        OptionalInt walkers = posterior.walkersInTurns();
        TauInt tau = autocorrelation.tauInt();
        Optional<StrayEnds> stray = tau.status() == TauInt.Status.CONSTANT ? Optional.empty() : found;
        boolean stuck = chains.stream().anyMatch(chain -> Arrays.stream(chain).allMatch(x -> x == chain[0]));
        if (tau.status() == TauInt.Status.OK
                && (isTooLarge(rhat) || stuck || stray.isPresent() || walkers.isPresent())) {
            tau = new TauInt(TauInt.Status.TOO_SHORT, Estimate.UNKNOWN, 2 * spacing * chains.get(0).length);
        }
        return new Diagnosis(
                variable,
                chains,
                autocorrelation,
                tau,
                stray,
                walkers,
                count(chains) * spacing / (2 * tau.estimate().value()),
                ofPosterior,
                rhat);
    }

    /** A power of two changes no ratio, and keeps the squares of very large or small draws in range. */
    private static List<double[]> inRange(List<double[]> chains) {
        int exponent = Math.getExponent(chains.stream()
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow());
        return Math.abs(exponent) < 100
                ? chains
                : chains.stream()
                        .map(chain -> Arrays.stream(chain)
                                .map(x -> Math.scalb(x, -exponent))
                                .toArray())
                        .toList();
    }

    private static boolean isTooLarge(OptionalDouble rhat) {
        return rhat.isPresent() && rhat.getAsDouble() > LARGEST_RHAT;
    }

    private static double count(List<double[]> chains) {
        return (double) chains.stream().mapToLong(chain -> chain.length).sum();
    }

    public boolean hasChainsThatDisagree() {
        return chains.size() > 1 && isTooLarge(rhat) && strayEnds.isEmpty();
    }

    /** As the tables name it. */
    public String status() {
        return strayEnds.isPresent() ? "not-stationary" : Names.of(tauInt.status());
    }

    /** Whether one draw carries over half of the variance. τ_int is then that of this spike, and hides the correlation of the rest. */
    public boolean restsOnOneDraw() {
        if (tauInt.status() != TauInt.Status.OK) {
            return false;
        }
        DoubleSummaryStatistics all =
                inRange(chains).stream().flatMapToDouble(Arrays::stream).summaryStatistics();
        double mean = autocorrelation.mean().value();
        double farthest = Math.max(all.getMax() - mean, mean - all.getMin());
        return 2 * farthest * farthest > autocorrelation.variance() * (double) all.getCount();
    }

    /** Whether ess_mean, which stops at the first negative lobe, disagrees with ours because there is such a lobe. */
    public boolean rings() {
        double squares = autocorrelation.curve().stream()
                .mapToDouble(point -> point.value().value() * point.value().value() * (double) point.span())
                .reduce(0, Double::sum);
        double noise = Math.sqrt(2 * squares / count(chains));
        boolean lobe =
                autocorrelation.curve().stream().anyMatch(point -> point.value().value() < -4 * noise);
        double relativeError =
                tauInt.estimate().standardError() / tauInt.estimate().value();
        return lobe && essMean.isPresent() && ess / essMean.getAsDouble() - 1 > Math.max(0.1, 2 * relativeError);
    }
}
