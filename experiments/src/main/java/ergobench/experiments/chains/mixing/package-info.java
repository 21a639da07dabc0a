/** Diagnoses named chains, and knows no file or format. Internal. */
@NullMarked
package ergobench.experiments.chains.mixing;

import org.jspecify.annotations.NullMarked;
