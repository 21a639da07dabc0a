package ergobench.experiments.quantity;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.experiments.results.Notes;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;

/** The effective samples of an observable for one gradient call after the burn-in: the duration over 2 τ_int, over the calls. */
public record EffectiveSamplesQuantity() implements Quantity {
    @Override
    public Profile profile() {
        return new Profile(Phase.EQUILIBRIUM, Accepts.VALUE, ExactAnswers.Route.NONE);
    }

    @Override
    public Observation measure(Subject subject) {
        TauInt tau = subject.tauInt();
        if (tau.status() != TauInt.Status.OK) {
            return Observation.Unusable.of(tau);
        }
        Notes.OnSampler sampler = subject.results().manifest().samplerOf(subject.method(), Phase.EQUILIBRIUM);
        double samples = sampler.timePerTransition()
                / (2 * tau.estimate().value() * requireNonNull(sampler.callsPerTransition()));
        return new Observation.Single(
                new Estimate(
                        samples,
                        samples
                                * tau.estimate().standardError()
                                / tau.estimate().value()),
                subject.jackknifeGroups());
    }

    @Override
    public Reference.Known solve(Subject subject, ExactAnswers exact) {
        return new Reference.Unsolved("the effective samples of a call are known only from runs", "nowhere");
    }
}
