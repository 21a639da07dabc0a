package ergobench.reports.exact;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.potential.Harmonic;
import ergobench.core.simulation.Start;
import ergobench.exact.Lag;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Problem;
import ergobench.exact.Quadrature;
import ergobench.exact.Spectral;
import ergobench.exact.Windows;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.PotentialSpec;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Scheme;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Exact answers for one method. Each throws {@link NoExactAnswer} rather than give a doubtful number. */
public final class Exact {
    private final Method method;
    private final Catalog catalog;

    public Exact(Method method, Catalog catalog) {
        this.method = method;
        this.catalog = catalog;
    }

    public Estimate average(String observable) {
        return Quadrature.average(problem(Phase.EQUILIBRIUM, observable));
    }

    public Estimate tauInt(String observable) {
        return Spectral.tauInt(problem(Phase.EQUILIBRIUM, observable));
    }

    public List<Reference.Point> relaxation(String observable) {
        Windows windows = windows(method);
        Start start = method.start();
        if (start.y().isEmpty()) {
            throw new NoExactAnswer("y has no fixed start");
        }
        return points(
                windows::end,
                Spectral.relaxation(
                        problem(Phase.RELAXATION, observable),
                        windows,
                        start.x().get(0),
                        start.y().get(0)));
    }

    public List<Reference.Point> autocorrelation(String observable, List<Rows.Lag> lags) {
        double sampleEvery = requireNonNull(method.equilibrium()).sampleEvery();
        List<Lag> wanted =
                lags.stream().map(lag -> new Lag(lag.lag(), lag.span())).toList();
        return points(
                i -> lags.get(i).lag(),
                Spectral.autocorrelation(problem(Phase.EQUILIBRIUM, observable), wanted, sampleEvery));
    }

    /** The mean density in each bin, at the bin's middle. */
    public List<Reference.Point> histogram(List<Rows.Bin> bins) {
        Problem problem = problem(method, ObservableSpec.builtIn("x"), catalog);
        DoubleBinaryOperator density = Quadrature.density(problem.target(), problem.temperature());
        return bins.stream()
                .map(bin -> new Reference.Point(
                        (bin.from() + bin.to()) / 2, density.applyAsDouble(bin.from(), bin.to()), 0))
                .toList();
    }

    private Problem problem(Phase phase, String observable) {
        return problem(
                method,
                method.observables(phase).stream()
                        .filter(spec -> spec.name().equals(observable))
                        .findFirst()
                        .orElseThrow(),
                catalog);
    }

    static Windows windows(Method method) {
        Relaxation run = requireNonNull(method.relaxation());
        return new Windows(run.windows(), run.window(), run.samplesPerWindow(), run.sampleEvery());
    }

    private static Problem problem(Method method, ObservableSpec observable, Catalog catalog) {
        PotentialSpec spec = method.target().potential();
        Scheme scheme = method.scheme();
        Potential target = catalog.potential(spec);
        Potential auxiliary = switch (scheme.dynamics()) {
            case OHZEKI_ICHIKI -> target;
            case HYBRID, UNDERDAMPED -> new Harmonic(1, scheme.mass());
            case GENERALIZED -> catalog.potential(requireNonNull(scheme.auxiliary()));
            default -> null;
        };
        boolean observesY = !observable.formula().isEmpty()
                && !spec.variables().containsAll(new Formula(observable.formula()).variables());
        return new Problem(
                target,
                auxiliary,
                method.target().temperature(),
                scheme.gamma(),
                catalog.observable(observable, spec),
                observesY);
    }

    private static List<Reference.Point> points(IntToDoubleFunction at, List<Estimate> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> new Reference.Point(
                        at.applyAsDouble(i),
                        values.get(i).value(),
                        values.get(i).standardError()))
                .toList();
    }
}
