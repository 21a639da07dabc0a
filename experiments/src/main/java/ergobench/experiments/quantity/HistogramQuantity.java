package ergobench.experiments.quantity;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import java.util.List;
import java.util.Optional;

/** The density of x in each bin. */
public record HistogramQuantity() implements Quantity {
    @Override
    public Phase phase() {
        return Phase.EQUILIBRIUM;
    }

    @Override
    public Accepts accepts() {
        return Accepts.CURVE;
    }

    @Override
    public ExactAnswers.Route exactRoute() {
        return ExactAnswers.Route.DENSITY;
    }

    @Override
    public List<String> observables(Method method) {
        return List.of("x");
    }

    @Override
    public Optional<Objection> objectionTo(Method method) {
        return requireNonNull(method.equilibrium()).histogram() == null
                ? Optional.of(new Objection("observable", "add \"histogram\" under \"equilibrium\" for this check"))
                : Optional.empty();
    }

    @Override
    public Measurement measure(Subject subject) {
        return new Measurement.Curve(subject.histogram(), subject.method().replicas(), true);
    }

    @Override
    public Reference.Known solve(Subject subject, ExactAnswers exact) {
        return exact.histogram(subject.measurements().histogram(subject.method().name()));
    }
}
