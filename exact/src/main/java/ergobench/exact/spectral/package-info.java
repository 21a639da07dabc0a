/** The generator of a dynamics in a basis of polynomials, and its exponential. Internal. */
@NullMarked
package ergobench.exact.spectral;

import org.jspecify.annotations.NullMarked;
