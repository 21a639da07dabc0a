/** Chains in tables of text, and the conventions of the programs that write them. Internal. */
@NullMarked
package ergobench.experiments.chains.delimited;

import org.jspecify.annotations.NullMarked;
