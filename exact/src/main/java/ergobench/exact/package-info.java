/** Exact answers: quadrature, the spectral solution of the generator, and closed forms. Internal. */
@NullMarked
package ergobench.exact;

import org.jspecify.annotations.NullMarked;
