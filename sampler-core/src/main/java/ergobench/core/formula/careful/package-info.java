/** Notices where plain doubles go wrong, and computes those values again. Internal. */
@NullMarked
package ergobench.core.formula.careful;

import org.jspecify.annotations.NullMarked;
