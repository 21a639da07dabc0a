/** The result files. Internal. */
@NullMarked
package ergobench.experiments.results;

import org.jspecify.annotations.NullMarked;
