package ergobench.reports.exact;

import ergobench.exact.Windows;
import ergobench.experiments.study.Kind;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import java.util.List;
import java.util.stream.IntStream;

/** The lattice's slow mode, for one method. */
public record SlowRotation(Method method) {
    /** The time constant of the late decay. */
    public double relaxationTime() {
        return theory().relaxationTime();
    }

    /** The magnetisation in each window. */
    public List<Reference.Point> curve(double amplitude) {
        Windows windows = Exact.windows(method);
        ergobench.exact.SlowRotation theory = theory();
        double startY = theory.gamma() == 0 ? 0 : method.start().y().get(0);
        List<Double> curve = theory.curve(windows, amplitude, method.start().x().get(0), startY);
        return IntStream.range(0, curve.size())
                .mapToObj(i -> new Reference.Point(windows.end(i), curve.get(i), 0))
                .toList();
    }

    private ergobench.exact.SlowRotation theory() {
        int side = method.target().potential().side();
        double gamma =
                method.scheme().dynamics() == Kind.HYBRID ? method.scheme().gamma() : 0;
        return new ergobench.exact.SlowRotation(
                side * side,
                method.target().temperature(),
                gamma,
                method.scheme().mass());
    }
}
