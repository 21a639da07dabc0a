package ergobench.experiments.tuning;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.part.Value;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One search for the best setting. It makes short trials from starts that are spread over the ranges, and climbs from the best two by a pattern search:
 * in the logarithms, and in all directions, since the parameters often trade against one another along a ridge. The moves shrink and the trials grow as it narrows.
 */
final class Ascent {
    /** As a share of a full one. */
    static final double SHORTEST_TRIAL = 1.0 / 8;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final StepSearch.Care SCOUTING = new StepSearch.Care(SHORTEST_TRIAL, 2, 1.5);
    private static final StepSearch.Care CLIMBING = new StepSearch.Care(1.0 / 4, ROOT_TWO, 1.2);
    private static final StepSearch.Care NARROWING = new StepSearch.Care(1.0 / 2, ROOT_TWO, 1.1);
    private static final StepSearch.Care CHOOSING = new StepSearch.Care(1, ROOT_TWO, 1.1);
    private static final StepSearch.Care FINISHING = new StepSearch.Care(2, 1.15, 1.02);

    /** The first moves, as a share of a range. */
    private static final double WIDE = 1.0 / 6;

    /** In the target's standard units. */
    private static final double FIRST_STEP = 0.05;

    private static final int MOST_STARTS = 18;
    private static final int CLIMBED_STARTS = 2;
    private static final int HALVINGS = 6;

    /** Steps and gains are alike within this factor. */
    private static final double ALIKE = 1.5;

    /** The effective samples that a full trial should have. It is made longer for that, up to a point. */
    private static final double SAMPLES_OF_A_TRIAL = 1e4;

    private static final double MOST_STRETCH = 3;

    /** Of the budget, and on top of it. */
    private static final double SHARE_FOR_A_RIDGE = 0.25;

    /** A move must gain this much, or it may be noise. */
    private static final double WORTH_A_MOVE = 1.03;

    /** A trial that ends early, by diverging, counts as this share of its length. */
    private static final double EARLY_END = 0.1;

    private final Landscape landscape;
    private final List<Knob> knobs;
    private final Aim aim;
    private final String noise;
    private final Random random;
    private final List<Peak> record = new ArrayList<>();
    private double spent;

    /** No further move is made once so many trials are spent. */
    private double allowed;

    /** Each has noise of its own. */
    private int stage;

    /** The starts depend on the {@code seed}, so that two searches do not share a miss. */
    Ascent(Landscape landscape, Aim aim, String noise, long seed) {
        this.landscape = landscape;
        this.aim = aim;
        this.noise = noise;
        knobs = landscape.knobs();
        // The sequence of java.util.Random is fixed by its specification. Its first numbers are alike for seeds that
        // are, so the seed is digested.
        random = new Random(Digests.of(seed + noise).hashCode());
    }

    /** In full trials. */
    double spent() {
        return spent;
    }

    /** Every setting whose trials were long enough to be believed. */
    List<Peak> record() {
        return record;
    }

    /** Empty if no setting has an accurate step. */
    Optional<Peak> search() {
        List<Peak> starts = scout();
        allowed = aim.trials();
        Optional<Peak> climbed = unlike(starts).stream()
                .flatMap(start -> again(start, CLIMBING).stream())
                .map(start -> climb(tryEachListed(start), WIDE, CLIMBING))
                .flatMap(top -> again(top, stretched(CHOOSING, top)).stream())
                .max(Peak.BY_GAIN)
                .flatMap(top -> finish(narrowed(top, aim.narrowMoves())));
        allowed = spent + SHARE_FOR_A_RIDGE * aim.trials();
        Optional<Peak> onARidge = whereBiasesCancel(
                        Stream.concat(starts.stream(), record.stream()).toList())
                .filter(peak -> climbed.stream().allMatch(top -> peak.gain() > top.gain()))
                .flatMap(peak -> finish(narrowed(
                        peak, aim.narrowMoves().subList(1, aim.narrowMoves().size()))));
        return Stream.concat(climbed.stream(), onARidge.stream()).max(Peak.BY_GAIN);
    }

    private Peak narrowed(Peak from, List<Double> moves) {
        Peak best = from;
        for (double move : moves) {
            stage++;
            StepSearch.Care care = stretched(NARROWING, best);
            best = climb(again(best, care).orElse(best), move, care);
        }
        return best;
    }

    /** With the step found as closely as a winner's is. */
    Optional<Peak> finish(Peak peak) {
        return again(peak, stretched(FINISHING, peak));
    }

    /** Noise hides the bias of a slow method, and the search would climb towards where it hides best. So its later trials are longer. */
    private StepSearch.Care stretched(StepSearch.Care care, Peak peak) {
        double samples = landscape.allowance().callsPerTrial() / peak.scores().callsOfTheSlowest();
        double stretch = Math.min(MOST_STRETCH, Math.ceil(SAMPLES_OF_A_TRIAL / samples));
        return new StepSearch.Care(stretch * care.length(), care.stride(), care.precision());
    }

    /** The first few. Two with the same step and the same gain lie on one plateau, where a climb leads nowhere, so only one of them is taken. */
    private static List<Peak> unlike(List<Peak> starts) {
        List<Peak> taken = new ArrayList<>();
        for (Peak start : starts) {
            if (taken.size() < CLIMBED_STARTS
                    && taken.stream()
                            .noneMatch(other ->
                                    areAlike(start.step(), other.step()) && areAlike(start.gain(), other.gain()))) {
                taken.add(start);
            }
        }
        return taken;
    }

    private static boolean areAlike(double a, double b) {
        return Math.max(a / b, b / a) < ALIKE;
    }

    /** The best first. */
    private List<Peak> scout() {
        List<List<Value>> starts = List.of(List.of());
        for (Knob knob : knobs) {
            List<Value> values = knob.spread(0.25 + random.nextDouble() / 2);
            List<List<Value>> longer = new ArrayList<>();
            starts.forEach(start -> values.forEach(value ->
                    longer.add(Stream.concat(start.stream(), Stream.of(value)).toList())));
            Collections.shuffle(longer, random);
            starts = longer.subList(0, Math.min(MOST_STARTS, longer.size()));
        }
        double firstStep = FIRST_STEP * (1 + random.nextDouble());
        List<Peak> peaks = new ArrayList<>();
        for (List<Value> start : starts) {
            double toBeat = unlike(peaks).stream()
                    .skip(CLIMBED_STARTS - 1)
                    .mapToDouble(Peak::gain)
                    .findFirst()
                    .orElse(0);
            bestStep(start, firstStep, Optional.empty(), SCOUTING, toBeat).ifPresent(peaks::add);
            peaks.sort(Peak.BY_GAIN.reversed());
        }
        return peaks;
    }

    /** Between a setting that runs too hot and one that runs too cold lies a ridge, which may be too narrow for a climb to meet. It is found by halving. */
    private Optional<Peak> whereBiasesCancel(List<Peak> known) {
        Map<Peak.Limit, Peak> ends = new EnumMap<>(Peak.Limit.class);
        known.stream()
                .sorted(Peak.BY_GAIN)
                .filter(peak -> peak.limit() != Peak.Limit.NOT_A_BIAS)
                .forEach(peak -> ends.put(peak.limit(), peak));
        List<Peak> between = new ArrayList<>();
        while (ends.size() == 2 && between.size() < HALVINGS) {
            Peak hot = requireNonNull(ends.get(Peak.Limit.TOO_HOT));
            Peak cold = requireNonNull(ends.get(Peak.Limit.TOO_COLD));
            List<Value> setting = IntStream.range(0, knobs.size())
                    .mapToObj(i -> knobs.get(i)
                            .halfway(hot.setting().get(i), cold.setting().get(i)))
                    .toList();
            Optional<Peak> middle =
                    bestStep(setting, Math.sqrt(hot.step() * cold.step()), Optional.of(hot.scores()), NARROWING, 0);
            middle.ifPresent(between::add);
            if (middle.isEmpty() || middle.get().limit() == Peak.Limit.NOT_A_BIAS) {
                break;
            }
            ends.put(middle.get().limit(), middle.get());
        }
        return between.stream().max(Peak.BY_GAIN);
    }

    /** A list need have no order, so each of its values is tried, with the best so far of the other parameters. */
    private Peak tryEachListed(Peak from) {
        Peak best = from;
        for (int knob = 0; knob < knobs.size(); knob++) {
            for (Value value : knobs.get(knob).listed()) {
                List<Value> setting = new ArrayList<>(best.setting());
                setting.set(knob, value);
                if (!setting.equals(best.setting())) {
                    best = betterThan(best, setting, best.step(), CLIMBING).orElse(best);
                }
            }
        }
        return best;
    }

    /** A move that has paid is tried first, and with the change of step that went with it. */
    private Peak climb(Peak from, double move, StepSearch.Care care) {
        List<List<Double>> directions = directions();
        Set<List<Value>> seen = new HashSet<>(Set.of(from.setting()));
        Peak best = from;
        double changeOfStep = 1;
        int next = 0;
        while (next < directions.size() && spent < allowed) {
            List<Value> setting = moved(best.setting(), directions.get(next), move);
            Optional<Peak> better = seen.add(setting)
                    ? betterThan(best, setting, best.step() * (next == 0 ? changeOfStep : 1), care)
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

    /** Eight for each pair of knobs, evenly round the circle. They are turned by chance each time, so that sooner or later one lies along any ridge. */
    private List<List<Double>> directions() {
        if (knobs.size() == 1) {
            return new ArrayList<>(List.of(List.of(1.0), List.of(-1.0)));
        }
        List<List<Double>> directions = new ArrayList<>();
        double turn = random.nextDouble();
        for (int first = 0; first < knobs.size(); first++) {
            for (int second = first + 1; second < knobs.size(); second++) {
                for (int eighth : List.of(0, 4, 1, 5, 2, 6, 3, 7)) {
                    double angle = (eighth + turn) * Math.PI / 4;
                    List<Double> direction = new ArrayList<>(Collections.nCopies(knobs.size(), 0.0));
                    direction.set(first, StrictMath.cos(angle));
                    direction.set(second, StrictMath.sin(angle));
                    directions.add(direction);
                }
            }
        }
        return directions;
    }

    private List<Value> moved(List<Value> setting, List<Double> direction, double move) {
        return IntStream.range(0, knobs.size())
                .mapToObj(i -> knobs.get(i).moved(setting.get(i), direction.get(i) * move))
                .toList();
    }

    private Optional<Peak> betterThan(Peak best, List<Value> setting, double guess, StepSearch.Care care) {
        double toBeat = WORTH_A_MOVE * best.gain();
        return bestStep(setting, guess, Optional.of(best.scores()), care, toBeat)
                .filter(peak -> peak.gain() > toBeat);
    }

    /** Trials of different lengths cannot be compared, and a winner owes something to luck. So it is measured anew for each stage. */
    private Optional<Peak> again(Peak peak, StepSearch.Care care) {
        return bestStep(peak.setting(), peak.step(), Optional.of(peak.scores()), care, 0);
    }

    private Optional<Peak> bestStep(
            List<Value> setting, double guess, Optional<Scoresheet> nearby, StepSearch.Care care, double toBeat) {
        List<Scoresheet> known = new ArrayList<>(nearby.stream().toList());
        DoubleFunction<Attempt> trial = step -> {
            Landscape.Probe probe = Landscape.Probe.of(
                    setting, step, care.length(), noise + " " + stage + " " + Numbers.exact(care.length()));
            Attempt attempt = landscape.run(known.isEmpty() ? probe : probe.like(known.get(0)));
            attempt.measured().ifPresent(known::add);
            spent += care.length() * (attempt.measured().isPresent() ? 1 : EARLY_END);
            return attempt;
        };
        Optional<Peak> peak = landscape.adaptsItsStep(setting)
                ? adapted(setting, trial.apply(1))
                : new StepSearch(trial, aim, care, landscape.isExact(setting))
                        .from(List.copyOf(setting), guess, toBeat);
        if (!care.equals(SCOUTING)) {
            peak.filter(found -> found.scores().longEnough()).ifPresent(record::add);
        }
        return peak;
    }

    private Optional<Peak> adapted(List<Value> setting, Attempt attempt) {
        return attempt.measured()
                .filter(scores -> aim.rate(scores).excess() <= 1)
                .map(scores -> new Peak(
                        List.copyOf(setting), attempt.step(), aim.rate(scores).gain(), scores, Peak.Limit.NOT_A_BIAS));
    }
}
