package ergobench.reports.claims;

import static ergobench.experiments.text.Numbers.withError;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference.Point;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Checked;
import ergobench.reports.claims.Judgement.Outcome;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Section IV: the steady state, and the two limits of γ. */
final class LimitClaims {

    private LimitClaims() {}

    static Judgement gibbs(Assessment study) {
        List<Checked> histograms = study.checks().stream()
                .filter(each -> each.check().quantity().is("histogram"))
                .toList();
        return new Judgement(
                Judgement.ofChecks(histograms),
                histograms.stream().filter(each -> each.verdict().holds()).count() + " of " + histograms.size()
                        + " histograms, across γ and H_y, match exp(−U/T) in every bin.");
    }

    static Judgement noCoupling(Assessment study) {
        Measurements measured = study.results().measurements();
        Estimate gradient = measured.tau("gradient", "x");
        Outcome outcome = Outcome.REPRODUCED;
        StringBuilder evidence = new StringBuilder("τ_int of gradient: " + withError(gradient) + ".");
        for (String family : List.of("ohzeki-ichiki", "hybrid")) {
            Estimate uncoupled =
                    measured.tau(study.study().method(family, "gamma", 0).name(), "x");
            Estimate ratio = Judgement.ratio(uncoupled, gradient);
            boolean apart = Math.abs(ratio.value() - 1) > Judgement.SIGMAS * ratio.standardError();
            outcome = outcome.and(Judgement.decide(!apart && ratio.standardError() < 0.03, apart));
            evidence.append(" Of ")
                    .append(family)
                    .append(": ")
                    .append(withError(uncoupled))
                    .append(" at γ = 0, falling to ")
                    .append(withError(measured.tau(
                            study.study().method(family, "gamma", 20).name(), "x")))
                    .append(" at γ = 20.");
        }
        return new Judgement(outcome, evidence.toString());
    }

    /** The distance must fall by half or more with each tenfold γ. The noise alone makes it fall by √10. */
    static Judgement hamiltonian(Assessment study) {
        List<Point> distances = distances(study);
        Outcome outcome = IntStream.range(1, distances.size())
                .mapToObj(i -> Judgement.below(
                        Judgement.times(2, distances.get(i).estimate()),
                        distances.get(i - 1).estimate()))
                .reduce(Outcome.REPRODUCED, Outcome::and);
        return new Judgement(
                outcome,
                distances.stream()
                        .map(point -> withError(point.estimate()) + " at γ = " + Numbers.exact(point.at()))
                        .collect(Collectors.joining(", ", "The distance from the leapfrog path is ", ".")));
    }

    static Figure figure(Assessment study) {
        List<Point> distances = distances(study);
        Point last = distances.get(distances.size() - 1);
        return new Figure(
                "distance",
                "The root-mean-square distance of x from the leapfrog path, over replicas and rescaled time γt.",
                List.of(new Figure.Panel(
                        "",
                        Figure.Axis.log("γ"),
                        Figure.Axis.log("distance"),
                        List.of(
                                new Figure.Trace("hybrid", Style.RED_CIRCLE, Figure.Form.MEASURED, distances),
                                new Figure.Trace(
                                        "∝ 1/√γ",
                                        Style.BLACK_CROSS,
                                        Figure.Form.REFERENCE,
                                        distances.stream()
                                                .map(point -> new Point(
                                                        point.at(),
                                                        last.value() * Math.sqrt(last.at() / point.at()),
                                                        0))
                                                .toList())))));
    }

    private static List<Point> distances(Assessment study) {
        return study.study().methods().stream()
                .map(method -> distance(method, study.results().measurements().curve(method.name(), "x")))
                .toList();
    }

    /** Each window holds one sample, so the mean square distance is the variance plus the square of the mean's offset. */
    private static Point distance(Method method, List<Rows.Window> curve) {
        double gamma = method.sampler().number("gamma");
        List<Double> path = StoredAnswers.hamiltonianPath();
        double squares = 0;
        for (int i = 0; i < curve.size(); i++) {
            Rows.Window window = curve.get(i);
            double offset = window.mean().value() - path.get(i);
            squares += window.variance() + offset * offset;
        }
        double distance = Math.sqrt(squares / curve.size());
        return new Point(gamma, distance, distance / Math.sqrt(2.0 * method.replicas()));
    }
}
