package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The lattice's relaxation time grows no faster than a power of its side. The time is read from the spread of the mean angle,
 * which is the observable x. The methods under {@code against} are only shown beside it.
 */
@ClaimRule.FigureName(SizeExponent.FIGURE)
record SizeExponent(
        @Parameter(value = "The time by which y has settled.", least = 0)
        double from,

        @Parameter("The exponent to stay below. Diffusion has 2.")
        double below)
        implements ClaimRule {
    static final String FIGURE = "size";

    @Override
    public Needs needs() {
        return Needs.of(Source.RELAXATION, Count.SEVERAL, Count.SOME, Count.NONE);
    }

    @Override
    public String describe(Claim claim) {
        return "The relaxation time after t = " + Numbers.exact(from)
                + " grows as the side to a power. The claim holds if that power is surely below " + Numbers.exact(below)
                + ", and fails if it is surely above.";
    }

    @Override
    public List<String> rivals(Claim claim) {
        return List.of();
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        List<Method> all = claim.everyMethod().stream().map(study::method).toList();
        if (!all.stream()
                .allMatch(method -> method.target().potential().is("xy")
                        && method.observables(Phase.RELAXATION).contains(new ObservableSpec.BuiltIn("x")))) {
            return Optional.of("this rule needs the relaxation of x on the lattice xy");
        }
        boolean onlyTheSide = ClaimRule.kinds(claim.methods(), study, SizeExponent::allButTheSide) == 1
                && ClaimRule.kinds(claim.methods(), study, Method::target)
                        == claim.methods().size();
        return ClaimRule.unless(onlyTheSide, "the methods must differ in the side, and in nothing else")
                .or(() -> FasterDecay.objectionToALateStart(from, claim, study));
    }

    private static List<?> allButTheSide(Method method) {
        return List.of(method.sampler(), method.target().temperature(), method.dt(Phase.RELAXATION), method.wrappers());
    }

    @Override
    public Judgement judge(Hearing at) {
        List<OnCurve> times = times(at, at.claim().methods());
        OnCurve small = times.get(0);
        OnCurve large = times.get(times.size() - 1);
        Estimate exponent = Hearing.times(
                1 / StrictMath.log(large.at() / small.at()),
                Hearing.log(Contest.ratio(large.estimate(), small.estimate())));
        List<String> onTheLargest = at.claim().everyMethod().stream()
                .filter(name -> side(at.method(name)) == large.at())
                .toList();
        return new Judgement(
                at.below(exponent, new Estimate(below, 0)),
                "From side " + Numbers.exact(small.at()) + " to " + Numbers.exact(large.at()) + " the power is "
                        + Hearing.show(exponent) + ". The times on the largest lattice: "
                        + Hearing.list(
                                onTheLargest,
                                name -> Hearing.show(time(at, at.method(name)).estimate())));
    }

    @Override
    public Optional<Figure> figure(Hearing at) {
        Map<String, List<String>> families = at.claim().everyMethod().stream()
                .collect(Collectors.groupingBy(
                        name -> at.method(name).family(), LinkedHashMap::new, Collectors.toList()));
        List<Figure.Trace> traces = new ArrayList<>();
        families.forEach((family, names) -> {
            PartSpec sampler = at.method(names.get(0)).sampler();
            Style style = Style.ofThePaper(sampler.name()).orElse(Style.ORANGE_SQUARE);
            traces.add(new Figure.Trace(family, style, Figure.Form.MEASURED, times(at, names)));
            if (List.of("gradient", "ohzeki-ichiki", "hybrid").contains(sampler.name())) {
                traces.add(new Figure.Trace(
                        "closed form",
                        style,
                        Figure.Form.REFERENCE,
                        names.stream()
                                .map(at::method)
                                .map(SizeExponent::timeInTheory)
                                .toList()));
            }
        });
        return Optional.of(new Figure(
                FIGURE,
                "The relaxation time of the magnetization, from the growth of the variance of the mean angle.",
                List.of(new Figure.Panel(Figure.Axis.log("side"), Figure.Axis.log("relaxation time"), traces))));
    }

    /** By rising side. */
    private List<OnCurve> times(Hearing at, List<String> methods) {
        return methods.stream()
                .map(name -> time(at, at.method(name)))
                .sorted(Comparator.comparingDouble(OnCurve::at))
                .toList();
    }

    /** ⟨m⟩ ∝ exp(−Var Θ / 2) for the mean angle Θ, which is the observable x. Spin waves do not enter it. */
    private OnCurve time(Hearing at, Method method) {

        Rows.Window first = at.firstFrom(method.name(), from);
        Rows.Window to = at.end(method.name());
        double growth = to.variance() - first.variance();
        double error = Math.sqrt(
                2 * (to.variance() * to.variance() - first.variance() * first.variance()) / method.replicas());
        double time = 2 * (to.time() - first.time()) / growth;
        return new OnCurve(side(method), time, time * error / growth);
    }

    /** N/T, which the hybrid method shortens by 1 + γ². */
    private static OnCurve timeInTheory(Method method) {
        double gamma = method.sampler().is("hybrid") ? method.sampler().number("gamma") : 0;
        double side = side(method);
        return new OnCurve(side, side * side / method.target().temperature() / (1 + gamma * gamma), 0);
    }

    private static double side(Method method) {
        return method.target().potential().number("side");
    }
}
