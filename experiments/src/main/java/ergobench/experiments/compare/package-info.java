/** Measures a scheme beside the baselines. Judging the measurements is left to the report. Internal. */
@NullMarked
package ergobench.experiments.compare;

import org.jspecify.annotations.NullMarked;
