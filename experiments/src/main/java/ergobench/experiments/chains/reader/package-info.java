/** What a reader of any format is told, and what it yields. Internal. */
@NullMarked
package ergobench.experiments.chains.reader;

import org.jspecify.annotations.NullMarked;
