/** Lists the readers of other programs' chains, and pools what they yield. Internal. */
@NullMarked
package ergobench.experiments.chains;

import org.jspecify.annotations.NullMarked;
