package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A pattern search with wide moves and short trials. It moves in all directions, since the parameters often trade against one another along a ridge. */
record Climb(List<Knob> knobs, StepSearch steps, Logbook logbook, Random random) {
    /** As a share of a range. */
    private static final double MOVE = 1.0 / 6;

    /** A move must gain this much, or it may be noise. */
    private static final double WORTH_A_MOVE = 1.05;

    /** It makes no further move once it has spent its trials. Lists are tried whole, whatever they cost. */
    Peak from(Peak start) {
        Peak listed = tryEachListed(start);
        Peak top = alongTheRanges(listed, logbook.spent() + Terms.TRIALS_OF_A_CLIMB);
        return top.equals(listed) ? top : tryEachListed(top);
    }

    /** A list need have no order, so each of its values is tried, with the best so far of the other parameters. */
    private Peak tryEachListed(Peak from) {
        Peak best = from;
        for (int knob = 0; knob < knobs.size(); knob++) {
            for (Value value : knobs.get(knob).listed()) {
                List<Value> setting = new ArrayList<>(best.setting());
                setting.set(knob, value);
                if (!setting.equals(best.setting())) {
                    best = betterThan(best, setting, best.step()).orElse(best);
                }
            }
        }
        return best;
    }

    /** A move that has paid is tried first, and with the change of step that went with it. */
    private Peak alongTheRanges(Peak from, double lastTrial) {
        List<List<Double>> directions = directions();
        Set<List<Value>> seen = new HashSet<>(Set.of(from.setting()));
        Peak best = from;
        double changeOfStep = 1;
        int next = 0;
        while (next < directions.size() && logbook.spent() < lastTrial) {
            List<Value> setting = moved(best.setting(), directions.get(next));
            Optional<Peak> better = seen.add(setting)
                    ? betterThan(best, setting, best.step() * (next == 0 ? changeOfStep : 1))
                    : Optional.empty();
            if (better.isPresent()) {
                changeOfStep = better.get().step() / best.step();
                best = better.get();
                directions.add(0, directions.remove(next));
                next = 0;
            } else {
                next++;
            }
        }
        return best;
    }

    /** Eight for each pair of ranges, evenly round the circle. They are turned by chance each time, so that sooner or later one lies along any ridge. */
    private List<List<Double>> directions() {
        List<Integer> ranges = IntStream.range(0, knobs.size())
                .filter(i -> knobs.get(i).isARange())
                .boxed()
                .toList();
        List<List<Double>> directions = new ArrayList<>();
        if (ranges.size() == 1) {
            directions.add(Collections.nCopies(knobs.size(), 1.0));
            directions.add(Collections.nCopies(knobs.size(), -1.0));
        }
        double turn = random.nextDouble();
        for (int first = 0; first < ranges.size(); first++) {
            for (int second = first + 1; second < ranges.size(); second++) {
                for (int eighth : List.of(0, 4, 1, 5, 2, 6, 3, 7)) {
                    double angle = (eighth + turn) * Math.PI / 4;
                    List<Double> direction = new ArrayList<>(Collections.nCopies(knobs.size(), 0.0));
                    direction.set(ranges.get(first), StrictMath.cos(angle));
                    direction.set(ranges.get(second), StrictMath.sin(angle));
                    directions.add(direction);
                }
            }
        }
        return directions;
    }

    private List<Value> moved(List<Value> setting, List<Double> direction) {
        return IntStream.range(0, knobs.size())
                .mapToObj(i -> knobs.get(i).movedAtLeastOnce(setting.get(i), direction.get(i) * MOVE))
                .toList();
    }

    private Optional<Peak> betterThan(Peak best, List<Value> setting, double guess) {
        double toBeat = WORTH_A_MOVE * best.gain();
        return steps.near(best, setting, guess, toBeat).filter(peak -> peak.gain() > toBeat);
    }
}
