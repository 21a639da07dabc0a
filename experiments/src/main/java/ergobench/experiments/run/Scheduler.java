package ergobench.experiments.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Obtains tasks on several threads. */
public final class Scheduler implements AutoCloseable {
    private final Store store;
    private final Progress progress;
    private final ExecutorService pool;

    public Scheduler(Store store, int threads, Progress progress) {
        this.store = store;
        this.progress = progress;
        pool = Pools.of(threads);
    }

    /** Queues it behind those that were begun before. The supplier waits for its result. */
    public <T> Supplier<T> begin(Task<T> task) {
        Future<T> result = pool.submit(() -> store.obtain(task, progress));
        return () -> Pools.await(result);
    }

    /** At most {@code mostAhead} tasks are begun and not yet handed over. The receiver is given each result with its task's index. */
    public <T> void inOrder(List<Task<T>> tasks, int mostAhead, ObjIntConsumer<T> receiver) {
        Deque<Supplier<T>> begun = new ArrayDeque<>();
        for (int done = 0; done < tasks.size(); done++) {
            while (begun.size() < Math.min(mostAhead, tasks.size() - done)) {
                begun.add(begin(tasks.get(done + begun.size())));
            }
            receiver.accept(begun.remove().get(), done);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
