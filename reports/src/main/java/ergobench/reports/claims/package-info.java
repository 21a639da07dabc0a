/** Judges the claims that studies declare, each by its own rule. Internal. */
@NullMarked
package ergobench.reports.claims;

import org.jspecify.annotations.NullMarked;
