package ergobench.reports.ranking;

import ergobench.experiments.standings.Flow;
import ergobench.experiments.standings.Paths;
import ergobench.experiments.study.Reference.OnCurve;
import java.util.List;

/** Measured errors as points against the step, from the largest step to the smallest. */
final class Errors {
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
}
