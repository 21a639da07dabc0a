/** Loops over lanes: the only package that uses the Vector API. Each kernel has a plain twin with the same bits. Array lengths are multiples of eight, and an output may be an input unless a kernel says otherwise. Internal. */
@NullMarked
package ergobench.core.kernel;

import org.jspecify.annotations.NullMarked;
