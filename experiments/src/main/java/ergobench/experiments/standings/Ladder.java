package ergobench.experiments.standings;

import java.util.List;

/**
 * Runs at ever smaller steps with untuned parameters, until the averages are right or their error no longer falls.
 *
 * @param trials from the largest step to the smallest
 * @param becomesAccurate whether some step's bias is within the limit, and that of no smaller step is surely beyond it
 */
public record Ladder(String target, List<Trial> trials, boolean becomesAccurate) {}
