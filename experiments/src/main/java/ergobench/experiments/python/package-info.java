/**
 * Parts that are written in Python. Each runs in child processes, under the adapter in this module's resources, and is
 * an ordinary sampler, integrator or model to the rest of the program. Internal.
 */
@NullMarked
package ergobench.experiments.python;

import org.jspecify.annotations.NullMarked;
