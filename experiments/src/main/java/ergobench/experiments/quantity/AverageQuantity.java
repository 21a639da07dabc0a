package ergobench.experiments.quantity;

import ergobench.core.api.TauInt;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;

/** The mean in equilibrium. */
public record AverageQuantity() implements Quantity {
    @Override
    public Profile profile() {
        return new Profile(Phase.EQUILIBRIUM, Accepts.VALUE, ExactAnswers.Route.AVERAGE);
    }

    @Override
    public Observation measure(Subject subject) {
        int replicas = subject.method().replicas();
        boolean errorMayComeFromTau = subject.tauInt().status() == TauInt.Status.OK;
        return new Observation.Single(
                subject.average(), errorMayComeFromTau ? Math.max(replicas, subject.jackknifeGroups()) : replicas);
    }

    @Override
    public Reference.Known solve(Subject subject, ExactAnswers exact) {
        return exact.average(subject.observable());
    }
}
