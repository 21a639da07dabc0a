/** Formulas as potentials and observables: parsed as mathematics, differentiated exactly, run in lanes. Internal. */
@NullMarked
package ergobench.core.formula;

import org.jspecify.annotations.NullMarked;
