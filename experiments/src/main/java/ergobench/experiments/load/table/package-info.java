/** Reads the tables that a study names: its data and its references. Internal. */
@NullMarked
package ergobench.experiments.load.table;

import org.jspecify.annotations.NullMarked;
