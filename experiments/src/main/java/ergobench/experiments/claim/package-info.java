/** The rules by which a study's claims are judged: their thresholds, what they need, and their words. Internal. */
@NullMarked
package ergobench.experiments.claim;

import org.jspecify.annotations.NullMarked;
