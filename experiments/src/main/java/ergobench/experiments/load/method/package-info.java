/** Reads a method: its start, its runs and what they observe. Internal. */
@NullMarked
package ergobench.experiments.load.method;

import org.jspecify.annotations.NullMarked;
