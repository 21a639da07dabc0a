/** Searches for the best setting of a method on a target, for comparisons and studies alike. It knows no method by name. Internal. */
@NullMarked
package ergobench.experiments.tuning;

import org.jspecify.annotations.NullMarked;
