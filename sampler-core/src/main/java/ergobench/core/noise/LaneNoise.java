package ergobench.core.noise;

import static ergobench.core.kernel.Kernels.DRAWS;
import static ergobench.core.kernel.Kernels.FUNCTIONS;
import static java.nio.charset.StandardCharsets.UTF_8;

import ergobench.core.api.Noise;
import ergobench.core.api.State;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** One xoshiro256++ stream for each replica. A replica's numbers do not depend on the block that it lies in. */
public final class LaneNoise implements Noise {
    private final long[] state;

    // Box–Muller gives two arrays at a time. The second waits here for the next request of the same kind.
    private double[] spare = new double[0];
    private double spareDeviation;
    private boolean hasSpare;

    /** Each stream's 256 bits of state are the SHA-256 digest of the seed, the replica's index and the name. */
    public LaneNoise(long seed, String name, int firstReplica, int lanes) {
        state = new long[4 * lanes];
        MessageDigest sha = sha256();
        byte[] text = name.getBytes(UTF_8);
        for (int lane = 0; lane < lanes; lane++) {
            sha.update(ByteBuffer.allocate(16)
                    .putLong(seed)
                    .putLong((long) firstReplica + lane)
                    .array());
            ByteBuffer words = ByteBuffer.wrap(sha.digest(text));
            for (int word = 0; word < 4; word++) {
                state[DRAWS.wordAt(lane, word)] = words.getLong();
            }
        }
    }

    @Override
    public void gaussian(double[] values, double standardDeviation) {
        if (hasSpare && spare.length == values.length && spareDeviation == standardDeviation) {
            System.arraycopy(spare, 0, values, 0, values.length);
            hasSpare = false;
            return;
        }
        if (spare.length != values.length) {
            spare = new double[values.length];
        }
        pair(values, spare, standardDeviation);
        spareDeviation = standardDeviation;
        hasSpare = true;
    }

    @Override
    public void uniform(double[] values) {
        requireWholeRows(values);
        DRAWS.uniform(state, values);
    }

    @Override
    public void kick(State kick, double standardDeviation) {
        if (kick.y().length == 0) {
            gaussian(kick.x(), standardDeviation);
        } else {
            pair(kick.x(), kick.y(), standardDeviation);
        }
    }

    private void pair(double[] first, double[] second, double standardDeviation) {
        requireWholeRows(first);
        DRAWS.polar(state, first, second);
        FUNCTIONS.logOfPositive(first, first);
        DRAWS.boxMuller(standardDeviation, first, second);
    }

    private void requireWholeRows(double[] values) {
        int lanes = state.length / 4;
        if (values.length % lanes != 0) {
            throw new IllegalArgumentException(
                    "noise fills whole rows of " + lanes + " lanes, not " + values.length + " elements");
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
