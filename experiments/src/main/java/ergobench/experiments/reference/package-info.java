/** Solves the references of a study when it runs, by putting its methods to the exact module. Internal. */
@NullMarked
package ergobench.experiments.reference;

import org.jspecify.annotations.NullMarked;
