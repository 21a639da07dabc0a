/** Runs one block of replicas and observes it. Internal. */
@NullMarked
package ergobench.core.simulation;

import org.jspecify.annotations.NullMarked;
