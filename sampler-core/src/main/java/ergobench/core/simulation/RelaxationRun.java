package ergobench.core.simulation;

import ergobench.core.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Follows the ensemble from its start. Each replica's samples are averaged over a window, and then the replicas are. */
public record RelaxationRun(int windows, long samplesPerWindow) {
    public BlockResult measure(Observer observer, int firstReplica) {
        Tracker tracker = new Tracker(observer.simulation(), firstReplica, windows);
        double[][] sums =
                new double[observer.values().length][observer.simulation().lanes()];
        List<List<Moments>> curves = Stream.<List<Moments>>generate(ArrayList::new)
                .limit(sums.length)
                .toList();
        for (int window = 0; window < windows; window++) {
            for (long sample = 0; sample < samplesPerWindow; sample++) {
                if (!observer.sample()) {
                    return observer.divergence();
                }
                observer.addTo(sums);
            }
            tracker.look(window);
            for (int i = 0; i < sums.length; i++) {
                curves.get(i).add(observer.means(sums[i], (double) samplesPerWindow));
                Arrays.fill(sums[i], 0);
            }
        }
        return observer.endsSoundly()
                ? BlockResult.ofRelaxation(observer.simulation(), tracker, curves)
                : observer.divergence();
    }
}
