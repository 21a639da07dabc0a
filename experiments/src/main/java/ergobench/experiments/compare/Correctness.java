package ergobench.experiments.compare;

import ergobench.core.sampler.Hmc;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.comparison.Flow;
import ergobench.experiments.comparison.Ladder;
import ergobench.experiments.comparison.Paths;
import ergobench.experiments.part.PartSpec;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The tests of one scheme that depend on no target of the ranking. With a {@code fault} it could not be tested at all. */
record Correctness(
        @Nullable String fault,
        @Nullable Paths paths,
        @Nullable Flow flow,
        List<Ladder> ladders) {
    /** {@code pairings} are the scheme on the targets where its averages are tested. */
    static Correctness of(ComparedScheme scheme, ComparisonSetup setup, List<Pairing> pairings) {
        boolean plugIn = scheme.isPlugIn(setup.catalog());
        Optional<String> fault = plugIn ? Screening.fault(scheme, setup) : Optional.empty();
        if (fault.isPresent()) {
            return new Correctness(fault.get(), null, null, List.of());
        }
        try {
            boolean hasAPath = scheme.family().isLangevin() || scheme.family() == Family.UNDERDAMPED;
            return new Correctness(
                    null,
                    hasAPath ? new PathErrors(scheme, setup).measure() : null,
                    scheme.family() == Family.HMC ? flow(scheme, setup) : null,
                    pairings.stream().map(BiasLadder::of).toList());
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            if (!plugIn || e instanceof CancellationException || e instanceof UncheckedIOException) {
                throw e;
            }
            return new Correctness("throws " + PlugIns.describe(e), null, null, List.of());
        }
    }

    private static Flow flow(ComparedScheme scheme, ComparisonSetup setup) {
        PartSpec hmc = scheme.untuned(1, 1, setup.rules().gamma());
        FlowErrors errors = new FlowErrors(
                () -> ((Hmc) setup.catalog().sampler(hmc)).integrator(),
                setup.rules().seed());
        return Patience.attempt(Patience.SECONDS, errors::measure)
                .orElseThrow(() -> new IllegalStateException("it fails or hangs at a step of 1/8 or less"));
    }
}
