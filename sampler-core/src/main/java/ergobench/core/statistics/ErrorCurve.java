package ergobench.core.statistics;

import java.io.Serializable;

/**
 * The errors b² of one chain at some counts of samples, which are the same for all chains. That of a chain which
 * diverged ends early, and it is infinitely wrong from there on.
 *
 * @param calls what it had been charged by then, since the burn-in
 * @param largest over the scored quantities
 * @param mean over the same
 * @param burnInCalls what it was charged before
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ErrorCurve(long[] calls, double[] largest, double[] mean, long burnInCalls) implements Serializable {}
