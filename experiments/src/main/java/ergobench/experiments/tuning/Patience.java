package ergobench.experiments.tuning;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import ergobench.core.simulation.Start;
import ergobench.experiments.run.Pools;
import java.io.IOError;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * The time limit, which is the same for every method. Work runs on a thread that can be given up.
 *
 * @param secondsPerCall what the target's gradient takes for one replica, so that no method runs out of time for the target's sake
 * @param withAPlugIn a plug-in may throw or block at a step that is too large. Our own parts throw only through a fault, and wait only for a cluster
 */
public record Patience(double secondsPerCall, boolean withAPlugIn) {
    /** For one measurement: some hundred times what a built-in method needs. */
    public static final int SECONDS = 120;

    /** For a plug-in on one of the small targets of the tests. */
    public static final Patience IN_A_TEST = new Patience(0, true);

    /** For a method in Python. It may be a thousand times slower than ours, and has a limit of its own for each transition. */
    static final Patience WITHOUT_END = new Patience(Double.POSITIVE_INFINITY, true);

    /** Calls of the target are allowed this many times their time. */
    private static final int ROOM_FOR_CALLS = 20;

    /** A thread that waits, and so uses no processor time, is given up after this many times as long. */
    private static final int LONGER_BY_THE_CLOCK = 10;

    static double secondsPerCall(Potential target, Start start) {
        double[] x = Start.block(start.x(), target.dimension(), Kernels.LANE_MULTIPLE);
        double[] gradient = new double[x.length];
        long quickest = Long.MAX_VALUE;
        for (int call = 0; call < 16; call++) {
            long started = System.nanoTime();
            target.gradient(x, gradient);
            quickest = Math.min(quickest, System.nanoTime() - started);
        }
        return (double) quickest / 1e9 / Kernels.LANE_MULTIPLE;
    }

    public <T> Optional<T> attempt(Supplier<T> work) {
        return attempt(SECONDS, () -> 0, work);
    }

    /** Empty if it takes too long, as an implicit scheme may at a large step. The seconds are the processor's, so that a busy machine does not change the outcome. */
    <T> Optional<T> attempt(double secondsBesidesCalls, DoubleSupplier calls, Supplier<T> work) {
        DoubleSupplier seconds =
                () -> secondsBesidesCalls + ROOM_FOR_CALLS * Math.max(1, calls.getAsDouble()) * secondsPerCall;
        ExecutorService thread = Pools.of(1);
        try {
            long worker = Pools.await(thread.submit(() -> Thread.currentThread().getId()));
            Future<T> result = thread.submit(work::get);
            for (int waited = 0;
                    (!withAPlugIn || waited < LONGER_BY_THE_CLOCK * seconds.getAsDouble())
                            && secondsUsedBy(worker) < seconds.getAsDouble();
                    waited++) {
                if (endsWithinASecond(result)) {
                    return Optional.of(Pools.await(result));
                }
            }
            return Optional.empty();
        } catch (RuntimeException | Error e) {
            // A full disk, a lost cluster or child, or a small heap is no fault of the method's.
            if (!withAPlugIn
                    || e instanceof UncheckedIOException
                    || e instanceof IOError
                    || e instanceof OutOfMemoryError
                    || Thread.currentThread().isInterrupted()) {
                throw e;
            }
            return Optional.empty();
        } finally {
            thread.shutdownNow();
        }
    }

    private static boolean endsWithinASecond(Future<?> result) {
        try {
            result.get(1, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException seenByTheCaller) {
            return result.isDone();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        return true;
    }

    private static double secondsUsedBy(long thread) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return threads.isThreadCpuTimeSupported() ? (double) threads.getThreadCpuTime(thread) / 1e9 : 0;
    }
}
