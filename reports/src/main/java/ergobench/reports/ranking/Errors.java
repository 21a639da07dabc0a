package ergobench.reports.ranking;

import ergobench.experiments.standings.Flow;
import ergobench.experiments.standings.Paths;
import ergobench.experiments.standings.Trial;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.reports.check.Slope;
import java.util.ArrayList;
import java.util.List;

/** Measured errors as points against the step, from the largest step to the smallest. */
final class Errors {
    /** In standard deviations. */
    private static final double LARGEST_FITTED_BIAS = 0.15;

    private Errors() {}

    static List<OnCurve> strong(List<Paths.PathError> errors) {
        return errors.stream()
                .map(error -> OnCurve.of(error.dt(), error.strong()))
                .toList();
    }

    static List<OnCurve> weak(List<Paths.PathError> errors) {
        return errors.stream()
                .map(error -> OnCurve.of(error.dt(), error.weak()))
                .toList();
    }

    static List<OnCurve> energy(List<Flow.FlowError> errors) {
        return errors.stream()
                .map(error -> new OnCurve(error.dt(), error.energy(), 0))
                .toList();
    }

    static List<OnCurve> trajectory(List<Flow.FlowError> errors) {
        return errors.stream()
                .map(error -> new OnCurve(error.dt(), error.path(), 0))
                .toList();
    }

    /** Those that stand clear of their noise, from the smallest such step up, for as long as the leading term rules: the bias is small, and grows. */
    static List<OnCurve> bias(List<Trial> descending) {
        List<OnCurve> points = new ArrayList<>();
        double last = 0;
        for (int i = descending.size() - 1; i >= 0; i--) {
            Trial trial = descending.get(i);
            double bias = trial.bias().value();
            OnCurve point = new OnCurve(trial.dt(), Math.abs(bias), trial.bias().standardError());
            if (trial.efficiency().value() > 0 && Slope.isClearOfTheNoise(point)) {
                if (point.value() > LARGEST_FITTED_BIAS || point.value() < Math.abs(last) || bias * last < 0) {
                    break;
                }
                points.add(point);
                last = bias;
            }
        }
        return points;
    }
}
