package ergobench.experiments.quantity;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import java.util.List;
import java.util.Optional;

/** The ensemble mean over time. */
public record RelaxationQuantity(
        @Parameter(value = "Earlier points are left out.", least = 0)
        double from) implements Quantity {
    public RelaxationQuantity() {
        this(0);
    }

    @Override
    public Profile profile() {
        return new Profile(Phase.RELAXATION, Accepts.CURVE, ExactAnswers.Route.GENERATOR_OR_HMC);
    }

    @Override
    public Optional<Objection> objectionTo(Method method) {
        return from > method.duration(Phase.RELAXATION)
                ? Optional.of(new Objection("from", "this is after the end of the run, so nothing would be compared"))
                : Optional.empty();
    }

    @Override
    public List<Double> places(Method method) {
        return requireNonNull(method.relaxation()).ends().stream()
                .filter(end -> end >= from)
                .toList();
    }

    @Override
    public Observation measure(Subject subject) {
        List<Reference.OnCurve> points = subject.relaxation().stream()
                .filter(point -> point.at() >= from)
                .toList();
        return new Observation.Curve(points, subject.method().replicas(), false);
    }

    @Override
    public Reference.Known solve(Subject subject, ExactAnswers exact) {
        return exact.relaxation(subject.observable());
    }
}
