/** The costs of tuned methods on many targets, as one picture and one sentence. Comparisons and studies share it. Internal. */
@NullMarked
package ergobench.reports.costs;

import org.jspecify.annotations.NullMarked;
