/** Diagnoses chains that other programs made. Internal. */
@NullMarked
package ergobench.experiments.chains;

import org.jspecify.annotations.NullMarked;
