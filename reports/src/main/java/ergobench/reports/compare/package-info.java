/** The report on a comparison. Internal. */
@NullMarked
package ergobench.reports.compare;

import org.jspecify.annotations.NullMarked;
