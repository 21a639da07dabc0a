/** The rules for claims, one record each, and the judging of the claims that studies declare. Internal. */
@NullMarked
package ergobench.reports.rule;

import org.jspecify.annotations.NullMarked;
