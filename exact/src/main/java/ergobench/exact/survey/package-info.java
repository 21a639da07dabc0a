/**
 * Finds where a Gibbs density in one or two variables has its weight. Internal.
 *
 * <p>A survey first finds where the density has weight, by cutting all of space out to 10¹⁵ into boxes until no mode
 * can hide in one. For a formula, or a sum over a small table, interval arithmetic bounds the energy in each box, so no
 * mode is missed. A table is small if its rows times its formula's operations come to about 2,000, or 600 in two
 * variables. Any other potential is sampled at 64 points in each box, and its wells are found by descent from where the
 * run has been and from two scans. The answer is refused if the bounds cannot follow a cancellation, if they contradict
 * a point with weight, or if the energy stops being finite where there is weight. An energy that rises without bound,
 * or a plug-in's jump to +∞, is accepted as a wall.
 */
@NullMarked
package ergobench.exact.survey;

import org.jspecify.annotations.NullMarked;
