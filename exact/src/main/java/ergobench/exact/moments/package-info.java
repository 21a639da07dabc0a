/** Moments of the targets that are built from normal variables. Internal. */
@NullMarked
package ergobench.exact.moments;

import org.jspecify.annotations.NullMarked;
