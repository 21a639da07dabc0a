package ergobench.experiments.quantity;

import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import java.util.List;
import java.util.Optional;

/** What a check compares. Each is a record of its parameters, and has a line in {@link QuantityCatalog}. */
public interface Quantity {
    /** The shapes of reference that a quantity can be held to. */
    enum Accepts {
        VALUE,
        CURVE,
        VALUE_OR_CURVE
    }

    /** Why a method cannot be checked in this way, and the key of the check at which to say so. */
    record Objection(String key, String cause) {}

    /**
     * What the loader must know of a quantity before any run.
     *
     * @param phase the run that it is measured in
     * @param exactRoute what a method must offer for {@code reference: exact}
     */
    record Profile(Phase phase, Accepts accepts, ExactAnswers.Route exactRoute) {}

    Profile profile();

    /** Reads the quantity off the results of a run that did not diverge. */
    Observation measure(Subject subject);

    /** The exact answer, at the points that were measured. */
    Reference.Known solve(Subject subject, ExactAnswers exact);

    /** The observables that it can be asked of. */
    default List<ObservableSpec> observables(Method method) {
        return method.observables(profile().phase());
    }

    /** For a curve: the times, lags or positions at which a table of references must have its points. None if any will do. */
    default List<Double> places(Method method) {
        return List.of();
    }

    /** A curve from a table, turned into what this run would measure if that curve were true. */
    default Reference.Curve asMeasured(Subject subject, Reference.Curve table) {
        return table;
    }

    /** Asked before any work, of a method that has the run. */
    default Optional<Objection> objectionTo(Method method) {
        return Optional.empty();
    }

    /** The other quantity whose rows it takes from a table of references, if it is read off that one's curve. */
    default Optional<String> derivedFrom() {
        return Optional.empty();
    }
}
