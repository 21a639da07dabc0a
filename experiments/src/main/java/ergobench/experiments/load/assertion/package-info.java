/** Reads what a study asserts: its checks with their references, and its claims. Internal. */
@NullMarked
package ergobench.experiments.load.assertion;

import org.jspecify.annotations.NullMarked;
