package ergobench.experiments.quantity;

import ergobench.core.statistics.Autocorrelation;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import java.util.List;

/** The normalised autocorrelation ρ at each lag. */
public record AutocorrelationQuantity() implements Quantity {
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
        return ExactAnswers.Route.GENERATOR;
    }

    @Override
    public Measurement measure(Subject subject) {
        return subject.method().replicas() < Autocorrelation.CHAINS_FOR_SCATTER
                ? Measurement.Unusable.TOO_FEW_REPLICAS
                : new Measurement.Curve(subject.autocorrelation(), subject.jackknifeGroups(), false);
    }

    @Override
    public Reference.Known solve(Subject subject, ExactAnswers exact) {
        List<Rows.Lag> lags =
                subject.measurements().autocorrelation(subject.method().name(), subject.observable());
        return exact.autocorrelation(subject.observable(), lags);
    }
}
