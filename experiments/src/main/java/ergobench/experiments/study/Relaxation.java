package ergobench.experiments.study;

import ergobench.core.markov.Steps;
import ergobench.experiments.text.Numbers;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** Ensemble means over time. A window's value is the mean of the samples in it, the last of which is at its end. */
public record Relaxation(List<ObservableSpec> observables, double duration, double window, double sampleEvery)
        implements Serializable {
    public int windows() {
        return Math.toIntExact(Steps.count(duration, window));
    }

    public long samplesPerWindow() {
        return Steps.count(window, sampleEvery);
    }

    public List<Double> ends() {
        return IntStream.range(0, windows()).mapToObj(this::end).toList();
    }

    /** The end of a window, free of the rounding that makes 3 × 0.1 differ from 0.3. */
    public double end(int index) {
        return Numbers.round((index + 1) * window, 14);
    }
}
