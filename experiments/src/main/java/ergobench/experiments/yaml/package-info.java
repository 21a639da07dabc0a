/** YAML as people type it, with the place of every value kept for error messages. Internal. */
@NullMarked
package ergobench.experiments.yaml;

import org.jspecify.annotations.NullMarked;
