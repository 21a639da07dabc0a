package ergobench.experiments.load.method;

import ergobench.core.api.Sampler;
import ergobench.core.markov.Steps;
import ergobench.experiments.load.parameter.PartReader.Span;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.List;
import java.util.Optional;

/**
 * A method's step, and the times that must be whole numbers of it, such as the length of a trajectory.
 *
 * @param searched whether a search finds the step. It rounds every time to each step that it tries, so none need fit this one
 */
record MethodTimes(double dt, List<Span> spans, boolean searched) {
    private static final double SMALL_STEP = 0x1p-7;

    /** A searched method needs no step. It then gets one that serves only to try the method, and fits the first of its times. */
    static MethodTimes read(Field dt, List<Span> spans, Field betweenSwaps, boolean searched) {
        if (dt.isPresent() || !searched) {
            return new MethodTimes(Range.POSITIVE.read(dt), spans, searched);
        }
        boolean isATime = betweenSwaps.isPresent() && !betweenSwaps.isList() && !betweenSwaps.is("dt");
        double fallback = isATime ? Range.POSITIVE.read(betweenSwaps) : SMALL_STEP;
        return new MethodTimes(spans.stream().map(Span::time).findFirst().orElse(fallback), spans, true);
    }

    void requireWholeSteps(String nameOfTheStep, double step) {
        spans.forEach(span -> requireMultiple(span.field(), span.time(), nameOfTheStep, step));
    }

    void requireWholeTransitions(Field field, double time, Optional<Sampler> sampler) {
        requireMultiple(field, time, "the time of one transition", ofATransition(sampler));
    }

    /** One step stands in for it where a mistake has left no sampler, or its times do not fit. */
    double ofATransition(Optional<Sampler> sampler) {
        if (sampler.isEmpty() || !spans.stream().allMatch(span -> Steps.fit(span.time(), dt))) {
            return dt;
        }
        return Numbers.round(dt * (double) sampler.get().stepsPerTransition(dt), 15);
    }

    private void requireMultiple(Field field, double time, String nameOfTheUnit, double unit) {
        if (!searched) {
            PhaseReader.requireMultiple(field, time, nameOfTheUnit, unit);
        }
    }
}
