/**
 * The transition matrix of HMC on a grid. Internal.
 *
 * <p>For HMC, one transition is a matrix P on a grid of 96 to 768 points, and τ_int = w (⟨f (1 − P)⁻¹ f⟩ / ⟨f²⟩ − ½)
 * for the waiting time w. Two grids must agree to 0.3%.
 */
@NullMarked
package ergobench.exact.hmc;

import org.jspecify.annotations.NullMarked;
