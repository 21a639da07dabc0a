/** The report on other programs' chains. Internal. */
@NullMarked
package ergobench.reports.chains;

import org.jspecify.annotations.NullMarked;
