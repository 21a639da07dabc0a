/** A study with every default filled in and every sweep expanded. The manifest holds copies of these records, the "Stored" types of the package results. Internal. */
@NullMarked
package ergobench.experiments.study;

import org.jspecify.annotations.NullMarked;
