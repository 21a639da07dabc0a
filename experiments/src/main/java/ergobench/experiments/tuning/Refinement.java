package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Rounds of short trials, scattered about a peak. After each round the peak moves to where a {@link LocalFit} of all the trials so far is best. */
final class Refinement {
    /**
     * Some rounds.
     *
     * @param radii how far the parameters are scattered in each, in the fit's units of distance. At 0 only the step is
     * @param length of each trial, as a share of the search for rare events that a winner must pass. That is longer where calls are cheap
     */
    record Stage(List<Double> radii, double length) {}

    /** In a round, for the step and for each range. */
    private static final int TRIALS_FOR_EACH = 2;

    /** In its logarithm, the step is scattered by this share of the radius, and by no less than the second. */
    private static final double SCATTER_OF_THE_STEP = 0.7;

    private static final double LEAST_SCATTER = 0.07;

    /** The points of the fit that a round looks at. */
    private static final int GUESSES = 120;

    /** A peak moves by at most so many radii, or as far as the second. */
    private static final double FURTHEST_MOVE = 1.5;

    private static final double FURTHEST_SMALL_MOVE = 0.3;

    /** Nor does it move to where the fit is this many times less sure. Noise would lure it there. */
    private static final double LEAST_SURE = 2;

    /** The biases that are aimed at, as shares of the limit, so that fresh noise finds them within it too: at the step itself, and below it. */
    private static final double AIMED = 0.95;

    private static final double AIMED_BELOW = 0.9;

    /** Smaller steps get as many trials again where their bias passes this share of the limit. */
    private static final double SUSPECT_BELOW = 0.6;

    /** Beyond what is aimed at, the gain falls with this power of the bias. A cliff in its place would throw a peak off a narrow ridge. */
    private static final int PENALTY = 3;

    private final Landscape landscape;
    private final List<Knob> knobs;
    private final Aim aim;
    private final Logbook logbook;
    private final Random random;
    private final Peak start;
    private final boolean hasAStep;
    private final boolean smallerStepsCount;

    /** A step counts only if trials are stable at {@code margin} times it. */
    private final double margin;

    Refinement(Landscape landscape, Aim aim, Logbook logbook, Random random, Peak start, double margin) {
        this.landscape = landscape;
        this.aim = aim;
        this.logbook = logbook;
        this.random = random;
        this.start = start;
        this.margin = margin;
        knobs = landscape.knobs();
        hasAStep = !landscape.adaptsItsStep(start.setting());
        smallerStepsCount = aim.limitsTheBiasOf(start.setting());
    }

    Peak through(Stage stage) {
        Peak best = start;
        for (double radius : stage.radii) {
            scatter(best, radius, stage.length * landscape.allowance().longRun());
            best = bestNear(best, radius);
        }
        return best;
    }

    private int trialsOfARound() {
        return TRIALS_FOR_EACH
                * (1 + (int) knobs.stream().filter(Knob::isARange).count());
    }

    private void scatter(Peak centre, double radius, double length) {
        run(trialsOfARound(), centre, centre.step(), radius, length);
        if (margin > 1) {
            run(trialsOfARound(), centre, margin * centre.step(), radius, length);
        }
        if (smallerStepsCount) {
            double below = centre.step() / StepSearch.TO_THE_HUMP;
            run(1, centre, below, radius, length);
            if (excessAt(fitAbout(centre), centre.setting(), below) > SUSPECT_BELOW) {
                run(trialsOfARound(), centre, below, radius, length);
            }
        }
    }

    private void run(int count, Peak centre, double step, double radius, double length) {
        for (int i = 0; i < count; i++) {
            logbook.run(
                    near(centre.setting(), radius),
                    near(step, Math.max(LEAST_SCATTER, SCATTER_OF_THE_STEP * radius)),
                    length,
                    Optional.of(centre.scores()));
        }
    }

    /** By random moves of many sizes, each of which is taken if it gains. */
    private Peak bestNear(Peak centre, double radius) {
        LocalFit fit = fitAbout(centre);
        Optional<Peak> best = rated(fit, centre.setting(), centre.step(), 0);
        double largestError = LEAST_SURE * best.orElse(centre).scores().roughError();
        best = best.filter(peak -> fit.isStable(peak.setting(), margin * peak.step()));
        double furthest = Math.max(FURTHEST_SMALL_MOVE, FURTHEST_MOVE * radius);
        for (int i = 0; i < GUESSES; i++) {
            Peak from = best.orElse(centre);
            double size = StrictMath.pow(0.1, random.nextDouble());
            List<Value> setting = near(from.setting(), size * radius);
            double step = near(from.step(), size * furthest / FURTHEST_MOVE);
            if (fit.distance(setting, step, centre) < furthest && fit.isStable(setting, margin * step)) {
                Optional<Peak> better = rated(
                                fit, setting, step, best.map(Peak::gain).orElse(0.0))
                        .filter(peak -> peak.scores().roughError() < largestError && landscape.accepts(setting));
                best = better.isPresent() ? better : best;
            }
        }
        return best.orElse(centre);
    }

    /** Empty unless it passes the gain {@code toBeat}. */
    private Optional<Peak> rated(LocalFit fit, List<Value> setting, double step, double toBeat) {
        return fit.predict(setting, step)
                .map(scores -> {
                    Aim.Rating rating = aim.rate(scores);
                    double excess = rating.excess() / AIMED;
                    Peak.Limit limit =
                            excess > Peak.Limit.SHOWN_FROM ? Peak.Limit.shownBy(scores) : Peak.Limit.NOT_A_BIAS;
                    if (smallerStepsCount && rating.gain() > toBeat) {
                        double halfway = excessAt(fit, setting, step / Math.sqrt(StepSearch.TO_THE_HUMP));
                        double atTheHump = excessAt(fit, setting, step / StepSearch.TO_THE_HUMP);
                        excess = Math.max(excess, Math.max(halfway, atTheHump) / AIMED_BELOW);
                    }
                    double gain = rating.gain() / StrictMath.pow(Math.max(1, excess), PENALTY);
                    return new Peak(setting, step, gain, scores, limit);
                })
                .filter(peak -> peak.gain() > toBeat);
    }

    private double excessAt(LocalFit fit, List<Value> setting, double step) {
        return fit.predict(setting, step)
                .map(scores -> aim.rate(scores).excess())
                .orElse(0.0);
    }

    private LocalFit fitAbout(Peak centre) {
        return new LocalFit(knobs, aim, logbook.entries(), centre.setting());
    }

    private List<Value> near(List<Value> setting, double radius) {
        return IntStream.range(0, knobs.size())
                .mapToObj(i -> knobs.get(i).moved(setting.get(i), LocalFit.UNIT * upTo(radius)))
                .toList();
    }

    private double near(double step, double radius) {
        return hasAStep ? StepSearch.rounded(step * StrictMath.exp(upTo(radius))) : step;
    }

    private double upTo(double radius) {
        return radius * (2 * random.nextDouble() - 1);
    }
}
