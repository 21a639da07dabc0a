package ergobench.core.simulation;

import java.io.Serializable;

/**
 * The samples that one replica took in an equilibrium run.
 *
 * @param replica its index, from 0
 * @param values laid out [sample][observable]
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Chain(int replica, double[] values) implements Serializable {}
