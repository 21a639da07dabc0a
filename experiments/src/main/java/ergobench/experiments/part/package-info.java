/** Parts that describe themselves: what a sampler, an integrator, a potential or a quantity declares, and the values that a study gives. Internal. */
@NullMarked
package ergobench.experiments.part;

import org.jspecify.annotations.NullMarked;
