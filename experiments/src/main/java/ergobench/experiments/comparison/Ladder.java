package ergobench.experiments.comparison;

import java.util.List;

/**
 * Runs at ever smaller steps with untuned parameters, until the averages are right or their error no longer falls.
 *
 * @param trials from the largest step to the smallest
 * @param becomesAccurate whether a step was found whose bias is within the limit
 */
public record Ladder(String target, List<Trial> trials, boolean becomesAccurate) {}
