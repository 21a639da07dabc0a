package ergobench.experiments.chains;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.Correlations;
import ergobench.experiments.text.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One variable over all its chains: our τ_int and effective sample size, beside those of R's posterior package. */
public record Diagnosis(
        String variable,
        List<double[]> chains,
        Autocorrelation autocorrelation,
        TauInt tauInt,
        double ess,
        double essMean,
        double rhat) {
    /** A chain that is stuck near the common mean hardly shows in ρ, but it does in rhat. */
    private static final double LARGEST_RHAT = 1.1;

    /** One file is one chain. Draws are {@code spacing} apart. */
    public static List<Diagnosis> of(List<Path> files, List<String> variables, double spacing) {
        List<Map<String, double[]>> chains =
                files.stream().map(file -> ChainFile.read(file, variables)).toList();
        for (int i = 1; i < chains.size(); i++) {
            if (!chains.get(i).keySet().equals(chains.get(0).keySet())) {
                throw new InputException(files.get(i) + " and " + files.get(0)
                        + " have different variables. Choose shared ones with --variable");
            }
        }
        return chains.get(0).keySet().stream()
                .map(name -> of(
                        name,
                        chains.stream()
                                .map(chain -> requireNonNull(chain.get(name)))
                                .toList(),
                        spacing))
                .toList();
    }

    static Diagnosis of(String variable, List<double[]> chains, double spacing) {
        // A power of two changes no ratio, and keeps the squares of very large or small draws in range.
        int exponent = Math.getExponent(chains.stream()
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow());
        List<double[]> scaled = Math.abs(exponent) < 300
                ? chains
                : chains.stream()
                        .map(chain -> Arrays.stream(chain)
                                .map(x -> Math.scalb(x, -exponent))
                                .toArray())
                        .toList();
        Autocorrelation autocorrelation = Correlations.of(scaled).analyse(spacing);
        double rhat = Posterior.rhat(scaled);
        TauInt tau = autocorrelation.tauInt();
        if (tau.status() == TauInt.Status.OK
                && (rhat > LARGEST_RHAT
                        || chains.stream()
                                .anyMatch(chain -> Arrays.stream(chain).allMatch(x -> x == chain[0])))) {
            tau = new TauInt(TauInt.Status.TOO_SHORT, Estimate.UNKNOWN, 2 * spacing * chains.get(0).length);
        }
        double draws = chains.stream().mapToDouble(chain -> chain.length).sum();
        return new Diagnosis(
                variable,
                chains,
                autocorrelation,
                tau,
                draws * spacing / (2 * tau.estimate().value()),
                Posterior.essMean(scaled),
                rhat);
    }

    /** Whether ess_mean, which stops at the first negative lobe, disagrees with ours because there is such a lobe. */
    public boolean rings() {
        double draws = chains.stream().mapToDouble(chain -> chain.length).sum();
        double squares = autocorrelation.curve().stream()
                .mapToDouble(point -> point.value().value() * point.value().value() * (double) point.span())
                .sum();
        boolean lobe = autocorrelation.curve().stream()
                .anyMatch(point -> point.value().value() < -4 * Math.sqrt(2 * squares / draws));
        return lobe
                && ess / essMean - 1
                        > Math.max(
                                0.1,
                                2
                                        * tauInt.estimate().standardError()
                                        / tauInt.estimate().value());
    }
}
