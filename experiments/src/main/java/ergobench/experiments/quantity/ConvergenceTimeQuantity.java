package ergobench.experiments.quantity;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import java.util.List;
import java.util.Optional;

/** The end of the first window from which the ensemble mean stays near its limit. */
public record ConvergenceTimeQuantity(
        @Parameter(value = "How near the mean must stay.", required = true, positive = true)
        double threshold,

        @Parameter("The limit of the mean.") double towards)
        implements Quantity {
    public ConvergenceTimeQuantity() {
        this(1, 0);
    }

    @Override
    public Profile profile() {
        return new Profile(Phase.RELAXATION, Accepts.VALUE_OR_CURVE, ExactAnswers.Route.GENERATOR_OR_HMC);
    }

    @Override
    public Optional<String> derivedFrom() {
        return Optional.of("relaxation");
    }

    @Override
    public List<Double> places(Method method) {
        return requireNonNull(method.relaxation()).ends();
    }

    @Override
    public Observation measure(Subject subject) {
        return new Observation.Settling(
                subject.relaxation(),
                subject.method().replicas(),
                towards,
                threshold,
                requireNonNull(subject.method().relaxation()));
    }

    @Override
    public Reference.Known solve(Subject subject, ExactAnswers exact) {
        return exact.relaxation(subject.observable());
    }
}
