package ergobench.experiments.compare;

import ergobench.experiments.run.Pools;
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
import java.util.function.Supplier;

/** Runs a plug-in's work on a thread that can be given up. */
final class Patience {
    /** For one measurement: some hundred times what a built-in scheme needs. */
    static final int SECONDS = 120;

    private Patience() {}

    /** A thread that waits, and so uses no processor time, is given up after this many times as long. */
    private static final int LONGER_BY_THE_CLOCK = 10;

    /**
     * Empty if it throws or takes too long, as an implicit scheme may when its step is too large. The seconds are those of
     * the processor, so that a busy machine does not change the outcome.
     */
    static <T> Optional<T> attempt(int seconds, Supplier<T> work) {
        ExecutorService thread = Pools.of(1);
        try {
            long worker = thread.submit(() -> Thread.currentThread().getId()).get();
            Future<T> result = thread.submit(work::get);
            for (long waited = 0;
                    waited < (long) LONGER_BY_THE_CLOCK * seconds && secondsUsedBy(worker) < seconds;
                    waited++) {
                Optional<T> finished = withinASecond(result);
                if (finished.isPresent()) {
                    return finished;
                }
            }
            return Optional.empty();
        } catch (ExecutionException e) {
            // A full disk, a lost cluster or a small heap is no fault of the scheme's.
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof OutOfMemoryError failure) {
                throw failure;
            }
            return Optional.empty();

        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            thread.shutdownNow();
        }
    }

    private static <T> Optional<T> withinASecond(Future<T> result) throws ExecutionException, InterruptedException {
        try {
            return Optional.of(result.get(1, TimeUnit.SECONDS));
        } catch (TimeoutException stillAtWork) {
            return Optional.empty();
        }
    }

    private static double secondsUsedBy(long thread) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return threads.isThreadCpuTimeSupported() ? (double) threads.getThreadCpuTime(thread) / 1e9 : 0;
    }
}
