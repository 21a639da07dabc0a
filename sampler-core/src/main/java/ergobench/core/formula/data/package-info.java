/** Formulas that are summed over the rows of a table. Internal. */
@NullMarked
package ergobench.core.formula.data;

import org.jspecify.annotations.NullMarked;
