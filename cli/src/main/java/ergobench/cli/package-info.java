/** The command line. Its commands, flags and exit codes are promised; these classes are internal. */
@NullMarked
package ergobench.cli;

import org.jspecify.annotations.NullMarked;
