package ergobench.experiments.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.ObjIntConsumer;

/** Obtains tasks on several threads, and hands their results over in the tasks' own order. */
public record Scheduler(Store store, int threads, Progress progress) {
    /** For results that are small enough to be held all at once. */
    public <T> List<T> all(List<Task<T>> tasks) {
        List<T> results = new ArrayList<>();
        inOrder(tasks, Integer.MAX_VALUE, (result, index) -> results.add(result));
        return results;
    }

    /** At most {@code mostAhead} tasks are begun and not yet handed over. The receiver is given each result with its task's index. */
    public <T> void inOrder(List<Task<T>> tasks, int mostAhead, ObjIntConsumer<T> receiver) {
        Deque<Future<T>> begun = new ArrayDeque<>();
        ExecutorService pool = Pools.of(threads);
        try {
            for (int done = 0; done < tasks.size(); done++) {
                while (begun.size() < Math.min(mostAhead, tasks.size() - done)) {
                    Task<T> next = tasks.get(done + begun.size());
                    begun.add(pool.submit(() -> store.obtain(next, progress)));
                }
                receiver.accept(Pools.await(begun.remove()), done);
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
