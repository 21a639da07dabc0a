package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Slope;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The error of an average falls with a power of the step. A bias shows only at large steps, where the next term can bend its curve.
 * So the power is found twice: from a straight line through the logarithms, and from a curve that allows for that term.
 */
@ClaimRule.FigureName(BiasOrder.FIGURE)
record BiasOrder(
        @Parameter(value = "The power of dt.", least = 0) double order,

        @Parameter(value = "How far from it the measured power may lie.", least = 0)
        double slack)
        implements RuleOnBias {
    static final String FIGURE = "bias-order";

    private static final int FEWEST_STEPS = 3;

    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.NONE, Count.ONE);
    }

    @Override
    public String describe(Claim claim) {
        return "The error in the average of " + claim.observable()
                + " is fitted with a power of dt. The claim holds if that is surely within "
                + Numbers.exact(slack) + " of " + Numbers.exact(order) + ", and fails if it is surely further off. "
                + "A second fit allows for the next term in dt. For the claim to hold, that fit must have an error below the slack, and come within the slack but for one such error. For it to fail, both must surely miss on one side.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        long steps = ClaimRule.kinds(claim.methods(), study, method -> method.dt(Phase.EQUILIBRIUM));
        boolean isASweep = steps >= FEWEST_STEPS
                && steps == claim.methods().size()
                && ClaimRule.kinds(
                                claim.methods(),
                                study,
                                method -> List.of(method.target(), method.sampler(), method.wrappers()))
                        == 1;
        return ClaimRule.unless(
                isASweep,
                "this rule needs three methods or more that differ in dt and in nothing else, as with dt: [0.1, 0.2, 0.4] and no other list");
    }

    @Override
    public Judgement judge(Hearing at) {
        List<String> methods = bySteps(at);
        String biases = "The biases: "
                + Hearing.list(
                        methods,
                        method -> Hearing.show(RuleOnBias.biasOf(at, method).withBothErrors()));
        Optional<String> hidden = methods.stream()
                .filter(method -> !Slope.isClearOfTheNoise(sizeOf(at, method)))
                .findFirst();
        if (hidden.isPresent()) {
            return Judgement.withheld("The bias of " + hidden.get()
                    + " is lost in noise. Run for longer, or leave out that step. " + biases);
        }
        if (methods.stream()
                        .map(method -> RuleOnBias.biasOf(at, method).measured().value() > 0)
                        .distinct()
                        .count()
                > 1) {
            return Judgement.withheld(
                    "The bias changes its sign, so it follows no one power at these steps. " + biases);
        }
        Estimate straight = slopeOfALine(at, methods);
        Estimate curved = Slope.towardsZero(
                        methods.stream().map(method -> sizeOf(at, method)).toList())
                .orElseThrow();
        // The curve has one term more, and so a far larger error. It need only be near enough, and precise enough to
        // tell.
        boolean curveAgrees =
                curved.standardError() < slack && Math.abs(curved.value() - order) < slack + curved.standardError();
        boolean bothMissAlike = isNear(at, straight) == Decision.FAILS
                && isNear(at, curved) == Decision.FAILS
                && (straight.value() > order) == (curved.value() > order);
        Decision outcome = Decision.decide(isNear(at, straight) == Decision.HOLDS && curveAgrees, bothMissAlike);
        String powers =
                "The power is " + Hearing.show(straight) + ", or " + Hearing.show(curved) + " with the next term. ";
        return outcome == Decision.CANNOT_BE_TOLD && isNear(at, straight) != Decision.CANNOT_BE_TOLD
                ? Judgement.withheld(powers
                        + "The second fit does not bear out the first. Run for longer, or at smaller steps. " + biases)
                : new Judgement(outcome, powers + biases);
    }

    private Decision isNear(Hearing at, Estimate power) {
        return at.below(new Estimate(Math.abs(power.value() - order), power.standardError()), new Estimate(slack, 0));
    }

    /** Least squares with equal weights. By their errors, the largest steps would count most, and those are the furthest from the limit. */
    private static Estimate slopeOfALine(Hearing at, List<String> methods) {
        double[] logSteps = methods.stream()
                .mapToDouble(method -> StrictMath.log(stepOf(at, method)))
                .toArray();
        double centre = Arrays.stream(logSteps).reduce(0, Double::sum) / logSteps.length;
        double spread = Arrays.stream(logSteps).reduce(0, (sum, each) -> sum + (each - centre) * (each - centre));
        double slope = 0;
        double ofTheRuns = 0;
        double ofTheReference = 0;
        for (int i = 0; i < logSteps.length; i++) {
            Deviation bias = RuleOnBias.biasOf(at, methods.get(i));
            double weight = (logSteps[i] - centre) / spread;
            double size = Math.abs(bias.measured().value());
            slope += weight * StrictMath.log(size);
            ofTheRuns = StrictMath.hypot(ofTheRuns, weight * bias.measured().standardError() / size);
            ofTheReference += weight * bias.errorOfTheReference() / size;
        }
        return new Estimate(slope, StrictMath.hypot(ofTheRuns, ofTheReference));
    }

    /** It has a panel for each claim of the study that has this rule. */
    @Override
    public Optional<Figure> figure(Hearing at) {
        List<Figure.Panel> panels = new ArrayList<>();
        for (Claim claim : at.study().claims()) {
            Hearing each = new Hearing(claim, at.assessment());
            if (each.rule() instanceof BiasOrder rule && rule.obstacle(each).isEmpty()) {
                panels.add(rule.panel(each, Style.number(panels.size() + 1)));
            }
        }
        return Optional.of(new Figure(FIGURE, Prose.of("study.bias-order-figure"), panels));
    }

    private Figure.Panel panel(Hearing at, Style style) {
        List<String> methods = bySteps(at);
        List<OnCurve> points =
                methods.stream().map(method -> sizeOf(at, method)).toList();
        OnCurve last = points.get(points.size() - 1);
        List<OnCurve> claimed = points.stream()
                .map(point -> new OnCurve(point.at(), last.value() * StrictMath.pow(point.at() / last.at(), order), 0))
                .toList();
        return new Figure.Panel(
                "Claim " + at.claim().number() + ": the power " + Numbers.exact(order),
                Figure.Axis.log("dt"),
                Figure.Axis.log("|bias| of " + at.claim().observable()),
                List.of(
                        new Figure.Trace(
                                at.method(methods.get(0)).family() + ", claim "
                                        + at.claim().number(),
                                style,
                                Figure.Form.MEASURED,
                                points),
                        new Figure.Trace("the claimed power", style, Figure.Form.REFERENCE, claimed)));
    }

    private static List<String> bySteps(Hearing at) {
        return at.claim().methods().stream()
                .sorted(Comparator.comparingDouble(method -> stepOf(at, method)))
                .toList();
    }

    private static double stepOf(Hearing at, String method) {
        return at.method(method).dt(Phase.EQUILIBRIUM);
    }

    private static OnCurve sizeOf(Hearing at, String method) {
        Estimate bias = RuleOnBias.biasOf(at, method).withBothErrors();
        return new OnCurve(stepOf(at, method), Math.abs(bias.value()), bias.standardError());
    }
}
