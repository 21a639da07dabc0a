/** What a check can compare. Each quantity is a type that measures itself, and says which references it accepts. Internal. */
@NullMarked
package ergobench.experiments.quantity;

import org.jspecify.annotations.NullMarked;
