/** Bounds on a formula over a box, by interval arithmetic. Internal. */
@NullMarked
package ergobench.core.formula.bounds;

import org.jspecify.annotations.NullMarked;
