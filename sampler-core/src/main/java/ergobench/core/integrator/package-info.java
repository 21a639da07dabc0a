/** The built-in schemes. Internal. */
@NullMarked
package ergobench.core.integrator;

import org.jspecify.annotations.NullMarked;
