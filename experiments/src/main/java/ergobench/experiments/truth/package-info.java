/** A target's true moments, from closed forms, quadrature or long chains. Internal. */
@NullMarked
package ergobench.experiments.truth;

import org.jspecify.annotations.NullMarked;
