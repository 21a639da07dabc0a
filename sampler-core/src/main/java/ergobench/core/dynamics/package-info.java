/** The paper's equation of motion. Internal. */
@NullMarked
package ergobench.core.dynamics;

import org.jspecify.annotations.NullMarked;
