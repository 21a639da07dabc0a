/** Replica exchange around any sampler. */
@NullMarked
package ergobench.core.exchange;

import org.jspecify.annotations.NullMarked;
