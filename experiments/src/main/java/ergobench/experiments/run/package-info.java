/** Splits studies into blocks, evaluates them anywhere, keeps them, and merges them in order. Internal. */
@NullMarked
package ergobench.experiments.run;

import org.jspecify.annotations.NullMarked;
