package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import ergobench.experiments.text.Digests;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One search for the best setting. It makes short trials from starts that are spread over the ranges, climbs from the best two, and refines the tops that it reaches. */
final class Ascent {
    /** Where a bias limits the step, the peak may be sharp. Each top is then refined widely, and the best of them closely. */
    private static final Refinement.Stage WIDE = new Refinement.Stage(List.of(0.7, 0.5, 0.4, 0.3), 1.0 / 40);

    private static final Refinement.Stage SHARP =
            new Refinement.Stage(List.of(0.4, 0.3, 0.2, 0.15, 0.1, 0.0), 1.0 / 20);

    /** For the best top of an exact sampler. */
    private static final Refinement.Stage BROAD = new Refinement.Stage(List.of(0.5, 0.35, 0.2, 0.0), 1.0 / 40);

    /** In the target's standard units. */
    private static final double FIRST_STEP = 0.05;

    private static final int MOST_STARTS = 18;
    private static final int CLIMBED_STARTS = 2;
    private static final int HALVINGS = 4;

    /** Steps and gains are alike within this factor. */
    private static final double ALIKE = 1.5;

    /** A top with less than this share of the best one's gain is not refined. */
    private static final double HOPELESS = 0.5;

    /** The edge of stability is soft if long runs put it this many times lower than short ones. A step then keeps further off, by the second factor. */
    private static final double SOFT_EDGE = 1.15;

    private static final double FURTHER = 1.05;

    private final Landscape landscape;
    private final List<Knob> knobs;
    private final Aim aim;
    private final Random random;
    private final Logbook logbook;
    private final StepSearch steps;
    private final Stability stability;

    /** The starts depend on the {@code seed}, so that two searches do not share a miss. */
    Ascent(Landscape landscape, Aim aim, String noise, long seed) {
        this.landscape = landscape;
        this.aim = aim;
        knobs = landscape.knobs();
        // The sequence of java.util.Random is fixed by its specification. Its first numbers are alike for seeds that
        // are, so the seed is digested.
        random = new Random(Digests.of(seed + noise).hashCode());
        logbook = new Logbook(landscape, noise);
        steps = new StepSearch(landscape, aim, logbook);
        stability = new Stability(landscape, noise);
    }

    /** In full trials. */
    double spent() {
        return logbook.spent();
    }

    /** The places that may be best, the likeliest first. None if no setting has an accurate step. */
    List<Peak> contenders() {
        List<Peak> starts = scout();
        Climb climb = new Climb(knobs, steps, logbook, random);
        List<Peak> tops = new ArrayList<>();
        for (Peak start : unlike(starts)) {
            // A start owes its place partly to luck, so it is measured anew.
            steps.near(start, start.setting(), start.step(), 0).ifPresent(again -> tops.add(climb.from(again)));
        }
        if (!starts.isEmpty()
                && knobs.stream().anyMatch(Knob::isARange)
                && !landscape.isExact(starts.get(0).setting())) {
            whereTheLimitChanges(starts).ifPresent(tops::add);
        }
        double best = tops.stream().mapToDouble(Peak::gain).max().orElse(0);
        return tops.stream()
                .filter(top -> top.gain() > HOPELESS * best)
                .map(top -> landscape.isExact(top.setting()) ? top : refine(top, WIDE, 1))
                .sorted(Peak.BY_GAIN.reversed())
                .toList();
    }

    /**
     * As closely as a winner's setting is found, and at a step that long runs find stable. Where they diverge far below the edge that short trials see, the best
     * parameters may be others. So the peak is refined once more, at that distance from the edge.
     */
    Optional<Peak> finish(Peak contender) {
        Refinement.Stage stage = landscape.isExact(contender.setting()) ? BROAD : SHARP;
        Peak top = refine(contender, stage, 1);
        Optional<Peak> stable = stability.secure(top);
        Optional<Peak> refinedAgain = stable.filter(peak -> SOFT_EDGE * peak.step() <= top.step())
                .flatMap(peak -> stability.secure(refine(peak, stage, FURTHER * top.step() / peak.step())));
        return Stream.concat(stable.stream(), refinedAgain.stream()).max(Peak.BY_GAIN);
    }

    private Peak refine(Peak peak, Refinement.Stage stage, double margin) {
        return new Refinement(landscape, aim, logbook, random, peak, margin).through(stage);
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
            steps.fromAfar(start, firstStep, toBeat).ifPresent(peaks::add);
            peaks.sort(Peak.BY_GAIN.reversed());
        }
        return peaks;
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

    /**
     * A ridge lies where one limit on the step gives way to another, as between a setting that runs too hot and one that runs too cold. It may be too narrow
     * for a climb to meet. So it is found by halving, between the best start and the best one that a different bias limits.
     */
    private Optional<Peak> whereTheLimitChanges(List<Peak> starts) {
        Peak inside = starts.get(0);
        Peak.Limit limit = inside.limit();
        Optional<Peak> outside = starts.stream()
                .filter(start -> start.limit() != limit && start.limit() != Peak.Limit.NOT_A_BIAS)
                .findFirst();
        List<Peak> between = new ArrayList<>();
        while (outside.isPresent() && between.size() < HALVINGS) {
            Optional<Peak> middle = halfway(inside, outside.get());
            middle.ifPresent(between::add);
            if (middle.isPresent() && middle.get().limit() == limit) {
                inside = middle.get();
            } else {
                outside = middle;
            }
        }
        return between.stream().max(Peak.BY_GAIN);
    }

    private Optional<Peak> halfway(Peak from, Peak to) {
        List<Value> setting = IntStream.range(0, knobs.size())
                .mapToObj(i ->
                        knobs.get(i).halfway(from.setting().get(i), to.setting().get(i)))
                .toList();
        return steps.near(from, setting, Math.sqrt(from.step() * to.step()), 0);
    }
}
