/** Wolff's cluster moves on the XY lattice, alone or between the transitions of another sampler. Internal. */
@NullMarked
package ergobench.core.wolff;

import org.jspecify.annotations.NullMarked;
