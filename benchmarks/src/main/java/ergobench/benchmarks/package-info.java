/** Measurements of speed, and of how often the checks raise a false alarm. Internal. */
@NullMarked
package ergobench.benchmarks;

import org.jspecify.annotations.NullMarked;
