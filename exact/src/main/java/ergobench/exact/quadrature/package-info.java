/**
 * Integrates over a density, adaptively and on even grids. Internal.
 *
 * <p>An average is computed on two even grids, and confirmed by adaptive Clenshaw-Curtis quadrature, which also solves
 * kinks, heavy tails and narrow modes. It is refused if its error exceeds 10⁻⁵ of ⟨|f|⟩, or if more than 10⁻⁷ of that
 * comes from the survey's rim, as for ⟨x²⟩ of a Cauchy density.
 */
@NullMarked
package ergobench.exact.quadrature;

import org.jspecify.annotations.NullMarked;
