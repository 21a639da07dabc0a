package ergobench.experiments.study;

import ergobench.core.markov.Steps;
import java.io.Serializable;
import java.util.List;

/**
 * How the error of running means falls with the gradient calls, over {@code duration}, which follows the burn-in.
 *
 * @param observables what is scored, where the study gives a table of moments. Otherwise there are none, and it is the
 *     square of each coordinate
 * @param means the true mean of each scored quantity
 * @param variances the true variance of each
 */
public record Accuracy(
        double burnIn,
        double duration,
        double sampleEvery,
        List<ObservableSpec> observables,
        List<Double> means,
        List<Double> variances)
        implements Serializable {
    /** The names under which a check asks for the largest error over the scored quantities, and for their mean. */
    public static final String LARGEST = "b2-max";

    public static final String MEAN = "b2-mean";

    public long samples() {
        return Steps.count(duration, sampleEvery);
    }
}
