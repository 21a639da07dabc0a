package ergobench.reports.rule;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Parameter;
import ergobench.core.simulation.Start;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.text.TextFiles;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** As γ grows, the hybrid dynamics nears the stored path without friction and noise. The distance falls as 1/√γ. */
@ClaimRule.FigureName(HamiltonianLimit.FIGURE)
record HamiltonianLimit(
        @Parameter(value = "The factor by which the distance must fall from one γ to the next.", least = 1)
        double fall) implements ClaimRule {
    static final String FIGURE = "distance";

    /** The stored path has this many points, this far apart in the rescaled time γt. */
    private static final int POINTS = 50;

    private static final double SPACING = 0.1;

    @Override
    public Needs needs() {
        return Needs.of(Source.RELAXATION, Count.SEVERAL, Count.NONE, Count.NONE);
    }

    @Override
    public String describe(Claim claim) {
        return "It holds if the distance from the Hamiltonian path surely falls by a factor of more than "
                + Numbers.exact(fall) + " from each γ to the next, and fails if it once surely falls by less.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        if (!claim.methods().stream().map(study::method).allMatch(HamiltonianLimit::followsTheStoredPath)) {
            return Optional.of("the stored path is that of hybrid with mass 1 in double-well from x = 2, y = 0,"
                    + " with one sample of x in each of 50 windows of 0.1/γ");
        }
        long couplings = ClaimRule.kinds(claim.methods(), study, HamiltonianLimit::gamma);
        return ClaimRule.unless(couplings == claim.methods().size(), "no two of the methods may have the same γ");
    }

    private static boolean followsTheStoredPath(Method method) {
        Relaxation run = requireNonNull(method.relaxation());
        return method.sampler().is("hybrid")
                && method.sampler().number("mass") == 1
                && method.target().potential().equals(PartSpec.of("double-well"))
                && method.start().equals(Start.at(2, 0))
                && run.observables().contains(new ObservableSpec.BuiltIn("x"))
                && run.windows() == POINTS
                && run.samplesPerWindow() == 1
                && Numbers.round(gamma(method) * run.window(), 9) == SPACING;
    }

    @Override
    public Judgement judge(Hearing at) {
        List<OnCurve> distances = distances(at);
        return new Judgement(
                Hearing.inOrder(
                        distances,
                        (before, after) -> at.below(Hearing.times(fall, after.estimate()), before.estimate())),
                distances.stream()
                        .map(point -> Hearing.show(point.estimate()) + " at γ = " + Numbers.exact(point.at()))
                        .collect(Collectors.joining(", ", "The distance is ", ".")));
    }

    @Override
    public Optional<Figure> figure(Hearing at) {
        List<OnCurve> distances = distances(at);
        OnCurve last = distances.get(distances.size() - 1);
        List<OnCurve> inTheory = distances.stream()
                .map(point -> new OnCurve(point.at(), last.value() * Math.sqrt(last.at() / point.at()), 0))
                .toList();
        return Optional.of(new Figure(
                FIGURE,
                "The root-mean-square distance of x from the leapfrog path, over replicas and rescaled time γt.",
                List.of(new Figure.Panel(
                        Figure.Axis.log("γ"),
                        Figure.Axis.log("distance"),
                        List.of(
                                new Figure.Trace("hybrid", Style.RED_CIRCLE, Figure.Form.MEASURED, distances),
                                new Figure.Trace("∝ 1/√γ", Style.BLACK_CROSS, Figure.Form.REFERENCE, inTheory))))));
    }

    /** By rising γ. */
    private static List<OnCurve> distances(Hearing at) {
        return at.claim().methods().stream()
                .map(name -> distance(at, at.method(name)))
                .sorted(Comparator.comparingDouble(OnCurve::at))
                .toList();
    }

    /** Each window holds one sample, so the mean square distance is the variance plus the square of the mean's offset. */
    private static OnCurve distance(Hearing at, Method method) {
        List<Rows.Window> curve = at.curve(method.name());
        List<Double> path = storedPath();
        double squares = 0;
        for (int i = 0; i < curve.size(); i++) {
            double offset = curve.get(i).mean().value() - path.get(i);
            squares += curve.get(i).variance() + offset * offset;
        }
        double distance = Math.sqrt(squares / curve.size());
        return new OnCurve(gamma(method), distance, distance / Math.sqrt(2.0 * method.replicas()));
    }

    private static double gamma(Method method) {
        return method.sampler().number("gamma");
    }

    /** x without friction and noise, at the ends of the windows. {@code scripts/record.sh exact} records it. */
    static List<Double> storedPath() {
        return Csv.rows(TextFiles.resource("references/hamiltonian-path.csv").orElseThrow())
                .map(row -> Double.valueOf(row.get(1)))
                .toList();
    }
}
