/**
 * Notices where plain doubles go wrong, and computes those values again. Internal.
 *
 * <p>A formula is computed in doubles, with checks where an infinity could vanish or an error be magnified. A point
 * that fails one is computed again with an unbounded exponent, and with small terms kept apart from large ones. These
 * limits remain:
 *
 * <ul>
 *   <li>An error that nothing magnifies is left alone, so {@code log(1 + exp(x))} at −40 is 0 and not 4e-18.
 *   <li>Polynomials, and parts without a coordinate or column such as {@code 1 - tanh(20)}, are rounded like any
 *       doubles.
 *   <li>A difference can lose its digits if the two largest terms both cancel, as in {@code 1 - p - q} for softmax
 *       ratios of very different sizes. The same befalls a gradient close to a 0/0, such as that of {@code (exp(x) - 1
 *       - x)/x^2} for |x| below about 1e-3.
 *   <li>The argument of {@code exp} must itself fit a double. {@code exp(800)} and {@code cosh(800)} may stand in a
 *       formula, but {@code 10^400} and {@code e^800} are refused.
 *   <li>A power multiplies the rounding error of its base by the exponent. {@code (1 + x/1e17)^1e17} is right, because
 *       a constant exponent above about 10⁶ sends every point to the second computation. An exponent that comes from a
 *       column or a coordinate is not checked in this way.
 *   <li>U itself is a double. If its rounding error exceeds T/100 where the density has weight, as in {@code x^2/2 +
 *       1e17}, this is reported and exact references are refused. Leave the constant out.
 *   <li>A part that is multiplied by 0 or subtracted from itself is dropped with its domain, so {@code 0*log(x)} is 0
 *       for every x.
 *   <li>{@code x^y} is undefined for a negative x if y depends on a coordinate. {@code sqrt(x^2)} has no gradient at
 *       0, where that of {@code abs(x)} is 0.
 * </ul>
 */
@NullMarked
package ergobench.core.formula.careful;

import org.jspecify.annotations.NullMarked;
