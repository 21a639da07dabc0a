/** Vectors, polynomials and lists of points, which the other parts share. Internal. */
@NullMarked
package ergobench.exact.math;

import org.jspecify.annotations.NullMarked;
