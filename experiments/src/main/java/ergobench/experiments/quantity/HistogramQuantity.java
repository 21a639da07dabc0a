package ergobench.experiments.quantity;

import static java.util.Objects.requireNonNull;

import ergobench.core.statistics.Bins;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The density of x in each bin. */
public record HistogramQuantity() implements Quantity {
    @Override
    public Profile profile() {
        return new Profile(Phase.EQUILIBRIUM, Accepts.CURVE, ExactAnswers.Route.DENSITY);
    }

    @Override
    public List<ObservableSpec> observables(Method method) {
        return List.of(new ObservableSpec.BuiltIn("x"));
    }

    @Override
    public List<Double> places(Method method) {
        Bins bins = requireNonNull(requireNonNull(method.equilibrium()).histogram());
        return IntStream.range(0, bins.count())
                .mapToObj(bin -> (bins.edge(bin) + bins.edge(bin + 1)) / 2)
                .toList();
    }

    @Override
    public Optional<Objection> objectionTo(Method method) {
        return requireNonNull(method.equilibrium()).histogram() == null
                ? Optional.of(new Objection("observable", "add \"histogram\" under \"equilibrium\" for this check"))
                : Optional.empty();
    }

    @Override
    public Observation measure(Subject subject) {
        List<Reference.OnCurve> bins = subject.histogram();
        return bins.stream().allMatch(bin -> bin.value() == 0)
                ? new Observation.Unusable("no sample fell into any bin. Move the histogram to where x is")
                : new Observation.Curve(bins, subject.method().replicas(), true);
    }

    @Override
    public Reference.Known solve(Subject subject, ExactAnswers exact) {
        return exact.histogram(subject.measurements().histogram(subject.method().name()));
    }
}
