/** Holds measurements to references. Internal. */
@NullMarked
package ergobench.reports.check;

import org.jspecify.annotations.NullMarked;
