/** Seeded random streams. Internal. */
@NullMarked
package ergobench.core.noise;

import org.jspecify.annotations.NullMarked;
