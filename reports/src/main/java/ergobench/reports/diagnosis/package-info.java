/** The report on other programs' chains. Internal. */
@NullMarked
package ergobench.reports.diagnosis;

import org.jspecify.annotations.NullMarked;
