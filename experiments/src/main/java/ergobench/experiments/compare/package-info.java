/** Turns the request for a comparison into its methods and targets. Internal. */
@NullMarked
package ergobench.experiments.compare;

import org.jspecify.annotations.NullMarked;
