/**
 * What programs and plug-ins are written against.
 *
 * <p>Replicas advance together in a <em>block</em>. Every array of coordinates is laid out {@code [coordinate][lane]}:
 * coordinate {@code c} of the replica in lane {@code r} is at {@code c * lanes + r}, and {@code lanes} is a multiple of
 * eight. A loop that treats all elements alike is therefore a plain loop over the array, which the JIT vectorises.
 * Lanes never influence one another.
 */
@NullMarked
package ergobench.core.api;

import org.jspecify.annotations.NullMarked;
