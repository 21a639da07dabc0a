/** A study with every default filled in and every sweep expanded. These records are stored in the manifest, so their names are part of the result format. Internal. */
@NullMarked
package ergobench.experiments.study;

import org.jspecify.annotations.NullMarked;
