/** Reads parts and the values of their parameters, at each point of a sweep. Internal. */
@NullMarked
package ergobench.experiments.load.parameter;

import org.jspecify.annotations.NullMarked;
