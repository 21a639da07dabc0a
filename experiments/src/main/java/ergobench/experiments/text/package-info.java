/** Text, numbers, tables and files, as every part reads and writes them. Internal. */
@NullMarked
package ergobench.experiments.text;

import org.jspecify.annotations.NullMarked;
