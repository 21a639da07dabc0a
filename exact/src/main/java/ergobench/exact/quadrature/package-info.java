/** Integrates over a density, adaptively and on even grids. Internal. */
@NullMarked
package ergobench.exact.quadrature;

import org.jspecify.annotations.NullMarked;
