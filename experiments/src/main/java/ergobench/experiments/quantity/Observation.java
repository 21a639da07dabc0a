package ergobench.experiments.quantity;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.statistics.Autocorrelation;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.util.List;

/** What a quantity found in the results, in one of the shapes that can be judged. */
public sealed interface Observation {
    /** There is nothing to judge. */
    record Unusable(String reason) implements Observation {
        public static final Unusable TOO_FEW_REPLICAS = new Unusable(
                "the error bars rest on too few replicas. Use " + Autocorrelation.CHAINS_FOR_SCATTER + " or more");

        /** Why a τ_int has no number. */
        public static Unusable of(TauInt tau) {
            String advice = tau.status() == TauInt.Status.TOO_SHORT
                    ? ": needs a duration of " + Numbers.brief(tau.durationNeeded(), 2) + " or more"
                    : "";
            return new Unusable(Names.of(tau.status()) + advice);
        }
    }

    /** A measurement with error bars. */
    sealed interface Usable extends Observation {
        /** How many independent values the error bars rest on. */
        int independentValues();
    }

    /** One number. */
    record Single(Estimate estimate, int independentValues) implements Usable {}

    /** A number that the run did not reach, and of which it shows only that it is no smaller than this. */
    record AtLeast(double bound, int independentValues) implements Usable {}

    /** Points that must each agree with the reference. {@code counted} says that they are frequencies, as in a histogram. */
    record Curve(List<Reference.OnCurve> points, int independentValues, boolean counted) implements Usable {}

    /** The time from which a curve stays within {@code threshold} of {@code towards}. Each point is the mean over one of the run's windows. */
    record Settling(
            List<Reference.OnCurve> points, int independentValues, double towards, double threshold, Relaxation run)
            implements Usable {}
}
