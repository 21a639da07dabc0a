/** The built-in Markov chains. Internal. */
@NullMarked
package ergobench.core.sampler;

import org.jspecify.annotations.NullMarked;
