package ergobench.experiments.quantity;

import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.MedianError;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import java.util.List;

/** The gradient calls per chain from which the median error b² stays low. */
public record LowErrorQuantity() implements Quantity {
    @Override
    public Profile profile() {
        return new Profile(Phase.ACCURACY, Accepts.VALUE, ExactAnswers.Route.NONE);
    }

    @Override
    public List<ObservableSpec> observables(Method method) {
        return List.of(new ObservableSpec.BuiltIn(Accuracy.LARGEST), new ObservableSpec.BuiltIn(Accuracy.MEAN));
    }

    @Override
    public Observation measure(Subject subject) {
        int replicas = subject.method().replicas();
        if (replicas < Autocorrelation.CHAINS_FOR_SCATTER) {
            return Observation.Unusable.TOO_FEW_REPLICAS;
        }
        MedianError.Score score = subject.measurements()
                .lowError(subject.method().name(), subject.observable())
                .score();
        if (score.status() == MedianError.Status.LOW_FROM_THE_START) {
            return new Observation.Unusable(
                    "stuck: the error is low from the first sample, so the chains have hardly moved");
        }
        return score.calls().isPresent()
                ? new Observation.Single(score.calls().get(), replicas)
                : new Observation.AtLeast(score.atLeast(), replicas);
    }

    @Override
    public Reference.Known solve(Subject subject, ExactAnswers exact) {
        return new Reference.Unsolved("the calls to a low error are known only from runs", "nowhere");
    }
}
