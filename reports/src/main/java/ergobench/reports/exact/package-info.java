/** Puts a study's methods to the exact solver. Internal. */
@NullMarked
package ergobench.reports.exact;

import org.jspecify.annotations.NullMarked;
