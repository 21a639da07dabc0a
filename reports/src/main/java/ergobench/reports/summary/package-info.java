/** The report on a folder of studies. Internal. */
@NullMarked
package ergobench.reports.summary;

import org.jspecify.annotations.NullMarked;
