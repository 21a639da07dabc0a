/** Looks a method's target over, before and after it is run, for what would make its results mean something else. Internal. */
@NullMarked
package ergobench.experiments.inspect;

import org.jspecify.annotations.NullMarked;
