package ergobench.experiments.chains.reader;

import ergobench.experiments.text.Names;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What samplers record about their own work, beside the parameters. */
public final class SamplerColumns {
    /** ArviZ's tables put a column's group before its name. */
    private static final String IN_A_GROUP = "\\('sample_stats', '%s'.*";

    /** In Stan, in ArviZ, PyMC and NumPyro, and in Turing. */
    private static final Pattern DIVERGENT =
            Pattern.compile("(n_)?divergent__|diverging|numerical_error|" + IN_A_GROUP.formatted("diverging"));

    /** Stan's lp__ stays, since it is the usual measure of a whole chain. */
    private static final Pattern ALWAYS =
            Pattern.compile("(accept_stat|stepsize|treedepth|n_leapfrog|(n_)?divergent|energy|int_time)__|"
                    + IN_A_GROUP.formatted("\\w+"));

    /** A model could have these names too, so they are the sampler's only beside its column of divergences. */
    private static final Pattern OF_NUTS = Pattern.compile(
            "(max_)?(hamiltonian_)?energy(_error)?|(nom_)?step_size(_bar)?|tree_(depth|size)|n(um)?_steps|is_accept|acceptance_rate|accept_prob|log_density|reached_max_treedepth"
                    + "|index_in_trajectory|(largest|smallest)_eigval|(perf_counter|process_time)_(diff|start)");

    private SamplerColumns() {}

    public static boolean marksDivergences(String name) {
        return DIVERGENT.matcher(name).matches();
    }

    /** Those among all the columns of a file. */
    public static Set<String> among(List<String> names) {
        boolean isOfNuts = names.stream()
                .anyMatch(
                        name -> marksDivergences(name) && !ALWAYS.matcher(name).matches());
        return names.stream()
                .filter(name -> marksDivergences(name)
                        || ALWAYS.matcher(name).matches()
                        || (isOfNuts && OF_NUTS.matcher(name).matches()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** A sentence, if there are any. */
    public static Optional<String> leftOut(List<String> names) {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("The sampler's own statistics are no parameters, and are left out: "
                        + Names.firstFew(names, 8) + " (--variable to analyse one).");
    }
}
