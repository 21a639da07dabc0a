package ergobench.experiments.quantity;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.statistics.Autocorrelation;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import java.util.List;
import java.util.Optional;

/** The normalised autocorrelation ρ at each lag. */
public record AutocorrelationQuantity() implements Quantity {
    /** With a larger error than this, a reference would let any ρ pass. */
    private static final double USELESS_ERROR = 0.05;

    @Override
    public Profile profile() {
        return new Profile(Phase.EQUILIBRIUM, Accepts.CURVE, ExactAnswers.Route.GENERATOR);
    }

    /**
     * A long lag is measured between means over n samples, and so is the mean of ρ over the neighbouring lags, with the
     * weights (n − |k|)/n². The table is interpolated for those, and a lag is left out where it is too coarse for that.
     */
    @Override
    public Reference.Curve asMeasured(Subject subject, Reference.Curve table) {
        double spacing = requireNonNull(subject.method().equilibrium()).sampleEvery();
        Interpolation byLag = new Interpolation(table);
        List<Reference.OnCurve> points =
                subject.measurements().autocorrelation(subject.method().name(), subject.observable()).stream()
                        .flatMap(row -> betweenMeans(row, spacing, byLag).stream())
                        .toList();
        return new Reference.Curve(points, table.source());
    }

    private static Optional<Reference.OnCurve> betweenMeans(Rows.Lag row, double spacing, Interpolation byLag) {
        double rho = 0;
        double error = 0;
        for (long k = 1 - row.span(); k < row.span(); k++) {
            Estimate neighbour = byLag.at(row.lag() + (double) k * spacing).orElse(null);
            if (neighbour == null || neighbour.standardError() > USELESS_ERROR) {
                return Optional.empty();
            }
            double weight = (double) (row.span() - Math.abs(k)) / (double) row.span() / (double) row.span();
            rho += weight * neighbour.value();
            error += weight * neighbour.standardError();
        }
        return Optional.of(new Reference.OnCurve(row.lag(), rho, error));
    }

    @Override
    public Observation measure(Subject subject) {
        return subject.method().replicas() < Autocorrelation.CHAINS_FOR_SCATTER
                ? Observation.Unusable.TOO_FEW_REPLICAS
                : new Observation.Curve(subject.autocorrelation(), subject.jackknifeGroups(), false);
    }

    @Override
    public Reference.Known solve(Subject subject, ExactAnswers exact) {
        List<Rows.Lag> lags =
                subject.measurements().autocorrelation(subject.method().name(), subject.observable());
        return exact.autocorrelation(subject.observable(), lags);
    }
}
