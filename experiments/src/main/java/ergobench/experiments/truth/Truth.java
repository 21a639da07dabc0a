package ergobench.experiments.truth;

import ergobench.core.api.Estimate;
import ergobench.core.model.Model;
import ergobench.exact.NoExactAnswer;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.Definition;
import ergobench.experiments.run.Encoding;
import ergobench.experiments.run.Task;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Numbers;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * What is known of a target, for judging runs on it.
 *
 * @param source a sentence on where it comes from
 * @param converged false if it comes from long runs that did not converge, and so must not be used
 * @param quantities all that is scored. These are each coordinate, each one's square, and U per coordinate. A lattice's angles have no moments, so there
 *     they are the magnetization, its squared length, and U per spin
 * @param centres what each coordinate is squared about. A lattice has none
 */
public record Truth(String source, boolean converged, List<Known> quantities, List<Double> centres)
        implements Serializable {
    static final List<String> ON_A_LATTICE = List.of("magnetization", "magnetization-length-squared", "energy");

    private static final int CENTRE_DIGITS = 5;

    /** An observable as a study would write it, with its true mean and the standard deviation of its samples. */
    public record Known(String name, Estimate mean, double deviation) implements Serializable {}

    /** Finds it exactly if it can, and otherwise from long runs on so many threads. */
    public static Task<Truth> taskFor(NamedTarget target, Catalog catalog, int threads) {
        String key = Digests.of("truth" + Definition.PROTOCOL + Definition.of(target, catalog))
                .substring(0, 32);
        return new Task<>(
                key,
                Encoding.asALine("the true values of " + target.name(), key, Truth.class),
                0,
                (parts, progress) ->
                        exact(target, catalog).orElseGet(() -> new LongRuns(target, catalog).run(threads)));
    }

    static Optional<Truth> exact(NamedTarget target, Catalog catalog) {
        if (target.equals(SkewedTarget.TARGET)) {
            return Optional.of(SkewedTarget.truth());
        }
        if (target.isTheLattice()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    ExactMoments.of(target.target(), target.start(), catalog).truth());
        } catch (RuntimeException e) {
            // A plug-in may take the lanes of a block and no other number. Long runs then serve too.
            if (e instanceof NoExactAnswer
                    || catalog.isPlugIn(Model.class, target.target().potential())) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** The mean, without the digits that lie far below the standard deviation. Chains that have not moved have none. */
    static double centre(double mean, double deviation) {
        if (!(deviation > 0 && Double.isFinite(mean + deviation))) {
            return mean;
        }
        int decimals = CENTRE_DIGITS - (int) Math.floor(StrictMath.log10(deviation));
        return BigDecimal.valueOf(mean)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /** The formula for a coordinate's square about a centre. */
    static String squareOf(String coordinate, double centre) {
        return centre == 0
                ? coordinate + "^2"
                : "(" + coordinate + (centre > 0 ? " - " : " + ") + Numbers.exact(Math.abs(centre)) + ")^2";
    }

    public Known energy() {
        return quantities.get(quantities.size() - 1);
    }

    /** How many of the quantities, from the first on, must have a low error. U is among them only on a lattice. */
    public int heldToLowError() {
        return centres.isEmpty() ? quantities.size() : quantities.size() - 1;
    }

    /** The standard deviation of each coordinate. A lattice's angles stay as they are, and so have a single 1. */
    public List<Double> deviations() {
        return centres.isEmpty()
                ? List.of(1.0)
                : quantities.stream()
                        .limit(centres.size())
                        .map(Known::deviation)
                        .toList();
    }
}
