/** The tests of a method's correctness and order. Which apply follows from what its sampler is made of. Internal. */
@NullMarked
package ergobench.experiments.conformance;

import org.jspecify.annotations.NullMarked;
