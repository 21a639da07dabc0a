/** Potentials as a study names them: each is a record of its parameters, which makes a potential for every block. */
@NullMarked
package ergobench.core.model;

import org.jspecify.annotations.NullMarked;
