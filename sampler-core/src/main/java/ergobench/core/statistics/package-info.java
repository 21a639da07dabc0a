/** Streaming, mergeable statistics. Nothing here knows a sampler. Internal. */
@NullMarked
package ergobench.core.statistics;

import org.jspecify.annotations.NullMarked;
