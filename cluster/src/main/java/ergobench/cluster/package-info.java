/** Evaluates blocks on Apache Spark. Internal. */
@NullMarked
package ergobench.cluster;

import org.jspecify.annotations.NullMarked;
