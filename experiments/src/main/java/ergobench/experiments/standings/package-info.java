/** What a comparison measured, as it is stored. Reports read these types, and nothing of how they were come by. Internal. */
@NullMarked
package ergobench.experiments.standings;

import org.jspecify.annotations.NullMarked;
