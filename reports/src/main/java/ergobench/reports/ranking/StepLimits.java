package ergobench.reports.ranking;

import ergobench.experiments.standings.Trial;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** What happens to a method on one target as its step grows. Diverging, sticking and being inaccurate are told apart. */
record StepLimits(List<Trial> trials) {
    /** The largest step tried below all that were unstable. Infinite if none was, and empty if no such step was tried or the largest was too costly. */
    Optional<Double> largestStable() {
        Predicate<Trial> wasMade = trial -> trial.outcome() != Trial.Outcome.TOO_COSTLY;
        OptionalDouble unstable = smallest(Trial::isUnstable);
        if (unstable.isEmpty()) {
            return trials.stream()
                    .max(Comparator.comparingDouble(Trial::dt))
                    .filter(wasMade)
                    .map(largest -> Double.POSITIVE_INFINITY);
        }
        return trials.stream()
                .filter(wasMade)
                .map(Trial::dt)
                .filter(dt -> dt < unstable.getAsDouble())
                .max(Comparator.naturalOrder());
    }

    String largestStableText() {
        Optional<Double> stable = largestStable();
        if (stable.isEmpty()) {
            return trials.isEmpty() ? Words.NOTHING : "none found";
        }
        return Double.isInfinite(stable.get()) ? "never diverged" : Numbers.brief(stable.get(), 3);
    }

    /** Such as "inaccurate at 0.1, diverged at 0.25": the smallest step with each trouble. */
    String troubles(double biasLimit) {
        List<String> troubles = new ArrayList<>();
        BiConsumer<String, Predicate<Trial>> note =
                (word, test) -> smallest(test).ifPresent(dt -> troubles.add(word + " at " + Numbers.brief(dt, 3)));
        note.accept(
                "inaccurate",
                trial -> trial.outcome() == Trial.Outcome.FAR_OFF
                        || Math.abs(trial.bias().value())
                                > biasLimit + 3 * trial.bias().standardError());
        note.accept("stuck", trial -> trial.outcome() == Trial.Outcome.STUCK);
        note.accept("threw or hung", trial -> trial.outcome() == Trial.Outcome.FAILED);
        note.accept("diverged", trial -> trial.outcome() == Trial.Outcome.DIVERGED);
        return troubles.isEmpty() ? Words.NOTHING : String.join(", ", troubles);
    }

    private OptionalDouble smallest(Predicate<Trial> test) {
        return trials.stream().filter(test).mapToDouble(Trial::dt).min();
    }
}
