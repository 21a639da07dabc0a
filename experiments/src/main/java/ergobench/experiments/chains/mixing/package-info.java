/**
 * Diagnoses named chains, and knows no file or format. Internal.
 *
 * <p>The first half of each chain is compared with its second, and then the same is done from the other end. The alarm
 * sounds if an early draw lies further out than the later ones' tail allows, or if a first stretch has another level or
 * scatter by five standard errors.
 */
@NullMarked
package ergobench.experiments.chains.mixing;

import org.jspecify.annotations.NullMarked;
