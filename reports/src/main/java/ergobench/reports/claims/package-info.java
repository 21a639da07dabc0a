/** The paper's claims, each with a verdict computed from the results of the built-in studies. Internal. */
@NullMarked
package ergobench.reports.claims;

import org.jspecify.annotations.NullMarked;
