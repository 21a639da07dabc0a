/** Runs studies and comparisons. The command line and Spark only call it. Internal. */
@NullMarked
package ergobench.experiments.service;

import org.jspecify.annotations.NullMarked;
