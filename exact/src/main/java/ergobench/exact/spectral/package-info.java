/**
 * The generator of a dynamics in a basis of polynomials, and its exponential. Internal.
 *
 * <p>τ_int and the curves come from the generator, in the polynomials that are orthonormal under exp(−H/T). With their
 * derivative matrices Dx and Dy, and c for the coefficients of f − ⟨f⟩,
 *
 * <pre>
 *   L = T [γ (Dx ⊗ Dyᵀ − Dxᵀ ⊗ Dy) − DxᵀDx ⊗ I − I ⊗ DyᵀDy]        τ_int = cᵀ(−L)⁻¹c / cᵀc
 * </pre>
 *
 * <p>The basis grows from 20 to 116 polynomials a side until two sizes agree to 0.3%. They do not for kinks, fine
 * ripples, tails that fall like an exponential or a power, or γ near 100 in the double well. Two sizes can share a
 * blind spot, so the basis must also give the survey's weight, mean and variance, and the gradient dynamics' time, to
 * 0.3%, ⟨U′²⟩ to 2%, and the force on the way from the start to 10%.
 */
@NullMarked
package ergobench.exact.spectral;

import org.jspecify.annotations.NullMarked;
