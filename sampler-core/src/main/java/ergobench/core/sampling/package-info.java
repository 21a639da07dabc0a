/** Sampling from a program of one's own, without study files. */
@NullMarked
package ergobench.core.sampling;

import org.jspecify.annotations.NullMarked;
