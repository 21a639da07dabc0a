/** The No-U-Turn sampler, as Stan runs it. Each replica builds its own trees, and the lanes share the calls of the potential. */
@NullMarked
package ergobench.core.nuts;

import org.jspecify.annotations.NullMarked;
