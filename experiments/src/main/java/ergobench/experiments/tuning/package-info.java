/**
 * Searches for the best setting of a method on a target, for comparisons and studies alike. It knows no method by name. Internal.
 *
 * <ol>
 *   <li>Short trials are made from starts that are spread over the ranges. Their chains begin at draws of the target.
 *       At each setting the step is bracketed from below, and read off where the bias reaches its limit. Steps so
 *       small that a trial could pay for only a few trajectories are passed over. An exact sampler has no bias, so
 *       where its means are off it has missed part of the target. If no smaller step mends that, larger ones are tried
 *       until its chains are stuck.
 *   <li>A pattern search climbs from the best two starts, in the logarithms of the parameters. It may leave a range by
 *       a factor of 100, and tries every value of a list. A narrow ridge lies where one limit on the step gives way to
 *       another, as between a setting that runs too hot and one that runs too cold. It is found by halving.
 *   <li>Each top is refined. Trials are scattered about it, and every bias and cost is fitted with a quadratic in the
 *       logarithms. The top moves to where that fit is best, and the scatter narrows.
 *   <li>A long run looks for rare divergences at a step 5% larger. If it forces the step far down, the top is refined
 *       again at that distance from the edge.
 *   <li>The winner is measured on fresh noise. A smaller step is taken if that run diverges, is inaccurate or sticks
 *       now and then, and the winner is dropped if a smaller step is inaccurate. Another top that seems better than
 *       the result is measured too.
 *   <li>All that is done twice, on independent noise, and a third time if the two winners disagree. The best stands.
 *       Its error includes half of its lead over the next, and 4% for the resolution of the search.
 * </ol>
 *
 * <p>A method gets a bound in place of a figure if it is too slow for τ_int to be measured, or for its bias to be
 * resolved to half the limit, or if long runs overrule all its tops. For low error the search goes by what the biases
 * and times predict, and only the winners are measured.
 */
@NullMarked
package ergobench.experiments.tuning;

import org.jspecify.annotations.NullMarked;
