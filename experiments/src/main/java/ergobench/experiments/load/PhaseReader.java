package ergobench.experiments.load;

import ergobench.core.sampler.Steps;
import ergobench.core.statistics.Bins;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@code relaxation} and {@code equilibrium}, and sees that their times fit into one another. */
final class PhaseReader {
    private final double dt;
    private final Function<Field, ObservableSpec> observable;

    PhaseReader(double dt, Function<Field, ObservableSpec> observable) {
        this.dt = dt;
        this.observable = observable;
    }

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
        double sampleEvery = sampleEvery(field);
        double duration = span(field.get("duration"), "sample-every", sampleEvery);
        double burnIn = Range.NOT_NEGATIVE.read(field.get("burn-in"));
        requireMultiple(field.get("burn-in"), burnIn, "dt", dt);
        requireFewSteps(field.get("duration"), burnIn + duration);
        return new Equilibrium(
                observables(field.get("observables")), burnIn, duration, sampleEvery, bins(field.get("histogram")));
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

    private static boolean hasKeys(Field field, List<String> keys) {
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
        if (field.items().isEmpty() || field.items().size() > Limits.OBSERVABLES) {
            field.complain("\"observables\" must list from 1 to " + Limits.OBSERVABLES + ", as in [x, energy]");
            return List.of();
        }
        return field.items().stream().map(observable).distinct().toList();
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
