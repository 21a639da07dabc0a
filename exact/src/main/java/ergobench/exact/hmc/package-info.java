/** The transition matrix of HMC on a grid. Internal. */
@NullMarked
package ergobench.exact.hmc;

import org.jspecify.annotations.NullMarked;
