package ergobench.reports.summary;

import ergobench.experiments.results.Manifest;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.reports.rule.Per;
import java.util.List;

/** The clock on which the methods of one figure are drawn: simulated time if every sampler keeps it, and otherwise transitions. */
record SharedClock(Manifest manifest, Phase phase, Per unit) {
    static SharedClock of(Manifest manifest, List<Method> methods, Phase phase) {
        boolean allKeepTime = methods.stream()
                .filter(method -> method.phases().contains(phase))
                .allMatch(method -> manifest.samplerOf(method, phase).keepsTime());
        return new SharedClock(manifest, phase, allKeepTime ? Per.TIME : Per.TRANSITION);
    }

    /** A span on the method's own clock, read on this one. */
    double read(Method method, double span) {
        return unit == Per.TIME
                ? span
                : span / manifest.samplerOf(method, phase).timePerTransition();
    }

    /** A curve whose places are times or lags. */
    List<Reference.OnCurve> read(Method method, List<Reference.OnCurve> curve) {
        double factor = read(method, 1);
        return curve.stream()
                .map(point -> Reference.OnCurve.of(factor * point.at(), point.estimate()))
                .toList();
    }

    /** For an axis. Simulated time goes without saying. */
    String label(String quantity) {
        return unit == Per.TIME ? quantity : quantity + " in " + unit.inWords();
    }
}
