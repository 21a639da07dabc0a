/** Exact answers, and the questions that they answer. The packages beneath do the work. Internal. */
@NullMarked
package ergobench.exact;

import org.jspecify.annotations.NullMarked;
