/** Reads study files, and finds all their mistakes before any work starts. Internal. */
@NullMarked
package ergobench.experiments.load;

import org.jspecify.annotations.NullMarked;
