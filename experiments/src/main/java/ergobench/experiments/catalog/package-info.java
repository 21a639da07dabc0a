/** Turns names into code: the built-in parts, and plug-ins. Internal. */
@NullMarked
package ergobench.experiments.catalog;

import org.jspecify.annotations.NullMarked;
