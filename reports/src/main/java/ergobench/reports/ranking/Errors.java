package ergobench.reports.ranking;

import ergobench.experiments.standings.Flow;
import ergobench.experiments.standings.Paths;
import ergobench.experiments.study.Reference.Point;
import java.util.List;

/** Measured errors as points against the step, from the largest step to the smallest. */
final class Errors {
    private Errors() {}

    static List<Point> strong(List<Paths.PathError> errors) {
        return errors.stream()
                .map(error -> Point.of(error.dt(), error.strong()))
                .toList();
    }

    static List<Point> weak(List<Paths.PathError> errors) {
        return errors.stream().map(error -> Point.of(error.dt(), error.weak())).toList();
    }

    static List<Point> energy(List<Flow.FlowError> errors) {
        return errors.stream()
                .map(error -> new Point(error.dt(), error.energy(), 0))
                .toList();
    }

    static List<Point> trajectory(List<Flow.FlowError> errors) {
        return errors.stream()
                .map(error -> new Point(error.dt(), error.path(), 0))
                .toList();
    }
}
