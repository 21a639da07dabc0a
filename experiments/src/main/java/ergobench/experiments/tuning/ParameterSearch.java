package ergobench.experiments.tuning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tunes a method's parameters and its step, within a number of trials. It moves one parameter at a time for as long as that
 * pays, and searches the step anew at each move.
 */
final class ParameterSearch {
    /** A trial that ends early, by diverging, counts as this share of one. */
    private static final double EARLY_END = 0.25;

    private static final int KEPT_FOR_THE_LAST_STEP = 2;

    /** The step is searched at this stride while the parameters move, and rung by rung at the end. */
    private static final int COARSE = 2;

    /** A move must gain this much, or it may be noise. */
    private static final double GAIN = 1.02;

    /** The index of the value of each knob, and the rung of the step. */
    record Point(List<Integer> indices, int rung) {
        Point at(int otherRung) {
            return new Point(indices, otherRung);
        }
    }

    private record Candidate(List<Integer> indices, StepSearch.Found found) {}

    private final List<Knob> knobs;
    private final Function<Point, Rating> rate;
    private final int coarsest;
    private final int finest;
    private final Map<List<Integer>, StepSearch> searches = new HashMap<>();
    private double spent;
    private double limit;

    /** {@code coarsest} and {@code finest} are the rungs of the largest and the smallest step. */
    ParameterSearch(List<Knob> knobs, Function<Point, Rating> rate, int coarsest, int finest) {
        this.knobs = knobs;
        this.rate = rate;
        this.coarsest = coarsest;
        this.finest = finest;
    }

    int trialsUsed() {
        return (int) Math.ceil(spent);
    }

    /** Empty if no setting could be scored. */
    Optional<Point> from(Point start) {
        Optional<Candidate> best = tryTheUsersValues(start);

        if (best.isEmpty()) {
            return Optional.empty();
        }
        Candidate winner = best.get();
        for (Candidate before = null; !winner.equals(before); ) {
            before = winner;
            for (int knob = 0; knob < knobs.size(); knob++) {
                Candidate up = walk(winner, knob, 1);
                winner = up.equals(winner) ? walk(winner, knob, -1) : up;
            }
        }
        limit += KEPT_FOR_THE_LAST_STEP;
        List<Integer> indices = winner.indices;
        return searchAt(indices).from(winner.found.rung(), 1).map(found -> new Point(indices, found.rung()));
    }

    /** Every value of each of the user's lists is tried, with the best so far of the other parameters. Those trials are part of the budget, and are made even if they pass it. */
    private Optional<Candidate> tryTheUsersValues(Point start) {
        limit = Terms.TRIALS - KEPT_FOR_THE_LAST_STEP;
        Optional<Candidate> best = attempt(start.indices, start.rung);

        for (int knob = 0; knob < knobs.size(); knob++) {
            List<Integer> others = best.map(Candidate::indices).orElse(start.indices);
            for (int index = 0;
                    knobs.get(knob).tryAll() && index < knobs.get(knob).values().size();
                    index++) {
                limit = spent + Terms.TRIALS / 3.0;
                Optional<Candidate> tried = attempt(
                        moved(others, knob, index),
                        best.map(each -> each.found.rung()).orElse(start.rung));
                best = Stream.of(best, tried)
                        .flatMap(Optional::stream)
                        .max(Comparator.comparingDouble(each -> each.found.promise()));
            }
        }
        limit = Terms.TRIALS - KEPT_FOR_THE_LAST_STEP;
        return best;
    }

    private Candidate walk(Candidate from, int knob, int direction) {
        Candidate best = from;
        for (int index = from.indices.get(knob) + direction;
                index >= 0 && index < knobs.get(knob).values().size();
                index += direction) {
            Optional<Candidate> tried = attempt(moved(best.indices, knob, index), best.found.rung());
            if (tried.isPresent() && tried.get().found.promise() > GAIN * best.found.promise()) {
                best = tried.get();
            } else if (tried.isEmpty() || tried.get().found.score() != best.found.score()) {
                // With the very same score it was the same run: two times can round to one number of steps.
                break;
            }
        }
        return best;
    }

    private Optional<Candidate> attempt(List<Integer> indices, int rung) {
        return searchAt(indices).from(rung, COARSE).map(found -> new Candidate(indices, found));
    }

    private StepSearch searchAt(List<Integer> indices) {
        return searches.computeIfAbsent(
                indices,
                any -> new StepSearch(
                        rung -> pay(rate.apply(new Point(indices, rung))), () -> spent + 1 <= limit, coarsest, finest));
    }

    private Rating pay(Rating rating) {
        spent += rating instanceof Rating.Unusable ? EARLY_END : 1;
        return rating;
    }

    private static List<Integer> moved(List<Integer> indices, int knob, int index) {
        return IntStream.range(0, indices.size())
                .mapToObj(i -> i == knob ? index : indices.get(i))
                .toList();
    }
}
