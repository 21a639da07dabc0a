package ergobench.experiments.quantity;

import ergobench.core.api.TauInt;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;

/** The integrated autocorrelation time. */
public record TauIntQuantity() implements Quantity {
    @Override
    public Profile profile() {
        return new Profile(Phase.EQUILIBRIUM, Accepts.VALUE, ExactAnswers.Route.GENERATOR_OR_HMC);
    }

    @Override
    public Observation measure(Subject subject) {
        TauInt tau = subject.tauInt();
        return tau.status() == TauInt.Status.OK
                ? new Observation.Single(tau.estimate(), subject.jackknifeGroups())
                : Observation.Unusable.of(tau);
    }

    @Override
    public Reference.Known solve(Subject subject, ExactAnswers exact) {
        return exact.tauInt(subject.observable());
    }
}
