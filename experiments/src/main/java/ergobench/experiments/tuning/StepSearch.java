package ergobench.experiments.tuning;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.text.Numbers;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/**
 * Finds the best step at fixed parameters. Steps are the rungs of a ladder, four to a factor of two, and a higher rung is a
 * smaller step. The search goes down until a step can be scored, and then climbs towards the best.
 */
public final class StepSearch {
    public static final int RUNGS_PER_HALVING = 4;

    /** The descent gives up after the bias has stayed, over this many halvings of the step, above this share of what it was. */
    private static final int HALVINGS_TO_FALL = 3;

    private static final double STILL_THERE = 0.75;
    private static final int HALVINGS_BEFORE_GIVING_UP = 8;

    /** A bias larger than this many times the limit can stay level for a while, as when a drift is cut off. It gets twice the halvings. */
    private static final double FAR_BEYOND = 25;

    /** The best rung, and the score that a step between it and the next larger one could be expected to reach. */
    record Found(int rung, double score, double promise) {}

    private final IntFunction<Rating> rate;
    private final BooleanSupplier mayGoOn;
    private final int coarsest;
    private final int finest;
    private final TreeMap<Integer, Rating> ratings = new TreeMap<>();

    /** The rungs run from {@code coarsest}, the largest step, to {@code finest}. {@code mayGoOn} is asked before each new run. */
    public StepSearch(IntFunction<Rating> rate, BooleanSupplier mayGoOn, int coarsest, int finest) {
        this.rate = rate;
        this.mayGoOn = mayGoOn;
        this.coarsest = coarsest;
        this.finest = finest;
    }

    /** To three digits. */
    static double step(int rung) {
        return Numbers.round(StrictMath.pow(2, (double) -rung / RUNGS_PER_HALVING), 3);
    }

    /** The rung of the smallest power of two that is larger than this step. */
    public static int rungAbove(double step) {
        return -RUNGS_PER_HALVING * (Math.getExponent(step) + 1);
    }

    static int nearestRung(double step) {
        return (int) Math.round(-RUNGS_PER_HALVING * StrictMath.log(step) / StrictMath.log(2));
    }

    /** Empty if no step can be scored. It may be called again with a finer stride, and repeats no run. */
    Optional<Found> from(int start, int stride) {
        OptionalInt scored = firstScored(Math.max(coarsest, Math.min(finest, start)), stride);
        if (scored.isEmpty()) {
            return Optional.empty();
        }
        int best = climb(scored.getAsInt(), stride);
        return Optional.of(new Found(best, score(best), score(best) * roomAbove(best, stride)));
    }

    /** The first rung from {@code start} down that can be scored. The descent goes on for as long as the bias still falls. */
    public OptionalInt firstScored(int start, int stride) {
        for (int rung = start; rung <= finest && isRated(rung); ) {
            Rating rating = ratings.get(rung);
            if (rating instanceof Rating.Scored) {
                return OptionalInt.of(rung);
            }
            if (rating instanceof Rating.Biased biased && hasStoppedFalling(rung, biased)) {
                break;
            }
            boolean near = rating instanceof Rating.Biased biased ? biased.excess() < 3 : rung == start;
            rung += near ? stride : RUNGS_PER_HALVING;
        }
        return OptionalInt.empty();
    }

    private boolean hasStoppedFalling(int rung, Rating.Biased now) {
        // At the largest steps, chains with a Metropolis test get stuck, which looks like a bias that stays.
        if (rung < coarsest + HALVINGS_BEFORE_GIVING_UP * RUNGS_PER_HALVING) {
            return false;
        }

        int halvings = now.excess() < FAR_BEYOND ? HALVINGS_TO_FALL : 2 * HALVINGS_TO_FALL;
        Map.Entry<Integer, Rating> earlier = ratings.floorEntry(rung - halvings * RUNGS_PER_HALVING);
        return now.sure()
                && earlier != null
                && earlier.getValue() instanceof Rating.Biased then
                && now.excess() > STILL_THERE * then.excess();
    }

    private int climb(int start, int stride) {
        int best = start;
        while (isScored(best - stride) && score(best - stride) >= score(best)) {
            best -= stride;
        }
        // Below a step that the bias limits there is seldom anything to gain, so only the last, fine search looks
        // there.
        boolean limitedByBias = ratings.get(best - stride) instanceof Rating.Biased larger && larger.sure();
        if (best == start && (stride == 1 || !limitedByBias) && score(best) > 0) {
            while (isScored(best + stride) && score(best + stride) > score(best)) {
                best += stride;
            }
        }
        return best;
    }

    /** The score is about proportional to the step, and a bias to its square. */
    private double roomAbove(int rung, int stride) {
        double gap = step(rung - stride) / step(rung);
        return ratings.get(rung - stride) instanceof Rating.Biased larger
                ? Math.max(1, gap / Math.sqrt(larger.excess()))
                : 1;
    }

    private boolean isRated(int rung) {
        if (!ratings.containsKey(rung) && rung >= coarsest && rung <= finest && mayGoOn.getAsBoolean()) {
            ratings.put(rung, rate.apply(rung));
        }
        return ratings.containsKey(rung);
    }

    private boolean isScored(int rung) {
        return isRated(rung) && ratings.get(rung) instanceof Rating.Scored;
    }

    private double score(int rung) {
        return ((Rating.Scored) requireNonNull(ratings.get(rung))).score();
    }
}
