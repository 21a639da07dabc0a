/** The report on a comparison. Internal. */
@NullMarked
package ergobench.reports.ranking;

import org.jspecify.annotations.NullMarked;
