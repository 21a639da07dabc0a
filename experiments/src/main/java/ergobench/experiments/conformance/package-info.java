/**
 * The tests of a method's correctness and order. Which apply follows from what its sampler is made of. Internal.
 *
 * <ul>
 *   <li>Cost: A sampler that counts its own calls gets the same noise in every lane, so that none waits for another,
 *       and must then report all but 2% of the points that it asks about.
 *   <li>Strong order: The distance at t = 0.5 from a run of ShARK at dt = 2⁻¹³ with the same noise, for steps from 2⁻⁵
 *       to 2⁻¹¹. A splitting is held to its own finest run.
 *   <li>Weak order: The means of x, y, x² and y² over 196,608 paths, for steps from 2⁻³ to 2⁻⁷. A second target has
 *       another temperature, mass and γ, which catches a value that is written into the code.
 *   <li>Averages: An exact sampler may show no bias up to the largest step at which it has half its best efficiency.
 *       Beyond that, a correct chain can stick for so long that it looks biased. One that adapts its step is wrong if
 *       its bias on {@code skewed-5} passes five times the limit.
 * </ul>
 *
 * <p>An order falls short if it is too low by 0.25 and three standard errors, because higher terms can change a slope
 * by 0.2. An order above 1.5 cannot be shown. The order of a bias has an error of at least 0.2, and is left out if that
 * passes 0.5.
 */
@NullMarked
package ergobench.experiments.conformance;

import org.jspecify.annotations.NullMarked;
