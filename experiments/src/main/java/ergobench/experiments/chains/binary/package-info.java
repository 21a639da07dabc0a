/** Readers of the formats that hold arrays: NumPy's, ArviZ's and emcee's. Internal. */
@NullMarked
package ergobench.experiments.chains.binary;

import org.jspecify.annotations.NullMarked;
