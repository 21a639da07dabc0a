/** The built-in potentials and observables. Internal. */
@NullMarked
package ergobench.core.potential;

import org.jspecify.annotations.NullMarked;
