/** Finds where a Gibbs density in one or two variables has its weight. Internal. */
@NullMarked
package ergobench.exact.survey;

import org.jspecify.annotations.NullMarked;
