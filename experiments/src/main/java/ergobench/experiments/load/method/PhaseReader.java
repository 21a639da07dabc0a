package ergobench.experiments.load.method;

import ergobench.core.markov.Steps;
import ergobench.core.statistics.Bins;
import ergobench.experiments.load.Keys;
import ergobench.experiments.load.Limits;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads {@code relaxation}, {@code equilibrium} and {@code accuracy}, and sees that their times fit into one another. */
record PhaseReader(double dt, int replicas, Function<Field, List<ObservableSpec>> observable) {

    /** A method turns one of the study's phases off with {@code none}. */
    static boolean isOn(Field phase) {
        return phase.isPresent() && !phase.is("none");
    }

    @Nullable
    Relaxation relaxation(Field field) {
        if (!hasKeys(field, Keys.RELAXATION)) {
            return null;
        }
        double sampleEvery = sampleEvery(field);
        double window = span(field.get("window"), "sample-every", sampleEvery);
        double duration = span(field.get("duration"), "window", window);
        if (duration / window > Limits.WINDOWS + 0.5) {
            field.get("duration")
                    .complain("this makes more than the limit of " + Numbers.count(Limits.WINDOWS)
                            + " windows. Widen the window");
        }
        requireFewSteps(field.get("duration"), duration);
        return new Relaxation(observables(field.get("observables")), duration, window, sampleEvery);
    }

    @Nullable
    Equilibrium equilibrium(Field field) {
        if (!hasKeys(field, Keys.EQUILIBRIUM)) {
            return null;
        }
        double step = Range.POSITIVE.read(field.get("dt"), dt);
        RunTimes times = new PhaseReader(step, replicas, observable).times(field);
        List<ObservableSpec> observables = observables(field.get("observables"));
        return new Equilibrium(
                observables,
                times.burnIn,
                times.duration,
                times.sampleEvery,
                bins(field.get("histogram")),
                draws(field.get("draws"), observables, times.duration / times.sampleEvery),
                step == dt ? null : step);
    }

    @Nullable
    Accuracy accuracy(Field field, Supplier<AccuracyMoments.Scoring> moments) {
        if (!hasKeys(field, Keys.ACCURACY)) {
            return null;
        }
        if (replicas > Limits.SCORED_REPLICAS) {
            field.complain("an accuracy run keeps the errors of every replica, and may have "
                    + Numbers.count(Limits.SCORED_REPLICAS) + " at most");
        }
        RunTimes times = times(field);
        AccuracyMoments.Scoring truth = moments.get();
        return new Accuracy(
                times.burnIn, times.duration, times.sampleEvery, truth.observables(), truth.means(), truth.variances());
    }

    private record RunTimes(double burnIn, double duration, double sampleEvery) {}

    private RunTimes times(Field field) {
        double sampleEvery = sampleEvery(field);
        double duration = span(field.get("duration"), "sample-every", sampleEvery);
        double burnIn = Range.NOT_NEGATIVE.read(field.get("burn-in"));
        requireMultiple(field.get("burn-in"), burnIn, "dt", dt);
        requireFewSteps(field.get("duration"), burnIn + duration);
        return new RunTimes(burnIn, duration, sampleEvery);
    }

    private int draws(Field field, List<ObservableSpec> observables, double samples) {
        if (!isOn(field)) {
            return 0;
        }
        int draws = (int) Range.whole(field, 0, Limits.REPLICAS);
        double numbers = Math.rint(samples) * draws * observables.size();
        if (draws > replicas) {
            field.complain(
                    "this counts the replicas whose samples are kept, and there are only " + Numbers.count(replicas));
        } else if (numbers > Limits.DRAWN_NUMBERS) {
            field.complain("this would write " + Numbers.count((long) numbers)
                    + " numbers for one method, and the limit is " + Numbers.count(Limits.DRAWN_NUMBERS)
                    + ". Keep fewer replicas or observables, or raise sample-every");
        }
        observables.stream()
                .map(ObservableSpec::name)
                .filter(List.of(".chain", ".iteration", ".draw")::contains)
                .forEach(name -> field.complain(
                        "R's posterior keeps the column " + name + " for itself. Rename that observable"));
        return draws;
    }

    static void requireMultiple(Field field, double span, String unitName, double unit) {
        if (span > 0 && unit > 0 && !Steps.fit(span, unit)) {
            double below = Math.floor(span / unit) * unit;
            field.complain(Numbers.brief(span, 17) + " is not a whole multiple of " + unitName + ", "
                    + Numbers.brief(unit, 17) + ". The nearest that "
                    + (below > 0 ? "fit are " + Numbers.brief(below, 14) + " and " : "fits is ")
                    + Numbers.brief(below + unit, 14));
        }
    }

    static boolean hasKeys(Field field, List<String> keys) {
        if (isOn(field)) {
            field.allowOnly(keys);
        }
        return field.isMapping();
    }

    private static double span(Field field, String unitName, double unit) {
        double span = Range.POSITIVE.read(field);
        requireMultiple(field, span, unitName, unit);
        return span;
    }

    private void requireFewSteps(Field field, double time) {
        if (time / dt > Limits.STEPS) {
            field.complain("this takes " + Numbers.brief(time / dt, 2) + " steps of dt, and the limit is "
                    + Numbers.exact(Limits.STEPS));
        }
    }

    private List<ObservableSpec> observables(Field field) {
        List<ObservableSpec> all = field.items().stream()
                .limit(Limits.OBSERVABLES)
                .flatMap(item -> observable.apply(item).stream())
                .distinct()
                .toList();
        if (field.items().isEmpty() || Math.max(field.items().size(), all.size()) > Limits.OBSERVABLES) {
            field.complain("\"observables\" must list from 1 to " + Limits.OBSERVABLES + ", as in [x, energy]");
        }
        return all;
    }

    private static @Nullable Bins bins(Field field) {
        if (!hasKeys(field, Keys.HISTOGRAM)) {
            return null;
        }
        Bins bins = new Bins(Range.ANY.read(field.get("from")), Range.ANY.read(field.get("to")), (int)
                Range.whole(field.get("bins"), 1, Limits.BINS));
        if (bins.to() <= bins.from()) {
            field.get("to").complain("must be above \"from\"");
        }
        return bins;
    }

    private double sampleEvery(Field phase) {
        Field field = phase.get("sample-every");
        return field.is("dt") ? dt : span(field, "dt", dt);
    }
}
