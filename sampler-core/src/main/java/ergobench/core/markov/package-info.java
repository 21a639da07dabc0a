/** The built-in Markov chains. Internal. */
@NullMarked
package ergobench.core.markov;

import org.jspecify.annotations.NullMarked;
