/** The report on a folder of studies. Internal. */
@NullMarked
package ergobench.reports.study;

import org.jspecify.annotations.NullMarked;
