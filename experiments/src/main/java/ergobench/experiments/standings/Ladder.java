package ergobench.experiments.standings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs at ever smaller steps with untuned parameters, until the averages are right or their error no longer falls.
 *
 * @param trials from the largest step to the smallest
 * @param becomesAccurate whether some step's bias is within the limit, and that of no smaller step is surely beyond it
 * @param ofEachQuantity the same trials, with the bias of one quantity each. Null before format 3
 * @param mustHaveNoBias whether the sampler says that it is exact, and no region of this target is hard to reach. Null before format 3
 * @param hasNoOtherStep whether, on skewed-5, the sampler chooses its own step and has nothing to tune. Null before format 3
 * @param withValues the parameters that differ from those at which the method is otherwise tested, such as "friction=20". Null if none does
 */
public record Ladder(
        String target,
        List<Trial> trials,
        boolean becomesAccurate,
        @Nullable List<OfAQuantity> ofEachQuantity,
        @Nullable Boolean mustHaveNoBias,
        @Nullable Boolean hasNoOtherStep,
        @Nullable String withValues) {
    /** The target, and any values that set this ladder apart. */
    public String where() {
        return withValues == null ? target : target + " with " + withValues;
    }

    /** The trials of a ladder that could be measured, each with the bias of this quantity. */
    public record OfAQuantity(String name, List<Trial> trials) {}
}
