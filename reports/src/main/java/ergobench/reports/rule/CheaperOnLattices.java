package ergobench.reports.rule;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import ergobench.reports.check.Verdict;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Part;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * On each lattice, the best of the claim's methods does less work for an effective sample than the best of the others. The work is
 * the calls of the gradient and of the energy together, so that cluster moves are paid for beside any dynamics.
 */
@ClaimRule.FigureName(CheaperOnLattices.FIGURE)
record CheaperOnLattices(
        @Parameter(
                value = "The ratio from which a difference counts. It allows for better settings than those listed.",
                least = 1)
        double margin)
        implements ClaimRule {
    static final String FIGURE = "work";

    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.SOME, Count.SOME);
    }

    @Override
    public String describe(Claim claim) {
        return "The work is the calls of the gradient and of the energy for an effective sample of the slowest among "
                + String.join(", ", claim.observables())
                + ". On each lattice the best method of one side meets the best of the other, "
                + "and wins if that surely needs more than " + Numbers.exact(margin)
                + " times its work. The claim holds if it wins on every lattice, and fails if it loses on one.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        Set<Target> own = byTarget(claim.methods(), study).keySet();
        return ClaimRule.unless(
                own.equals(byTarget(claim.against(), study).keySet())
                        && own.stream().allMatch(target -> target.potential().is("xy")),
                "this rule needs the potential xy, with the same sides and temperatures under \"method\" and \"against\"");
    }

    @Override
    public Judgement judge(Hearing at) {
        List<Decision> outcomes = new ArrayList<>();
        List<Part.Row> rows = new ArrayList<>();
        Map<Target, List<String>> rivals = byTarget(at.claim().against(), at.study());
        byTarget(at.claim().methods(), at.study()).forEach((target, methods) -> {
            String own = cheapest(at, methods);
            String other = cheapest(at, requireNonNull(rivals.get(target)));
            Estimate ownWork = work(at, own);
            Estimate otherWork = work(at, other);
            Decision outcome = at.lessByAMargin(ownWork, otherWork, margin);
            outcomes.add(outcome);
            rows.add(Part.Row.of(
                    own,
                    Hearing.show(ownWork),
                    other,
                    Hearing.show(otherWork),
                    Hearing.show(Contest.ratio(ownWork, otherWork)),
                    outcome.inADuel));
        });
        return new Judgement(
                Decision.ofParts(outcomes.stream()),
                "It " + Matchup.tally(outcomes) + ".",
                Optional.of(Part.Table.of("Method|Its work|Against|Its work|Ratio|Result", rows)));
    }

    /** It shows the methods of all the study's claims that have this rule, with a panel for each observable and temperature. */
    @Override
    public Optional<Figure> figure(Hearing at) {
        Map<String, List<String>> byKind = at.study().claims().stream()
                .filter(claim -> claim.rule().is(at.claim().rule().name())
                        && claim.observables().equals(at.claim().observables()))
                .filter(claim -> obstacle(new Hearing(claim, at.assessment())).isEmpty())
                .flatMap(claim -> claim.everyMethod().stream())
                .distinct()
                .collect(Collectors.groupingBy(
                        name -> kindOf(at.method(name)), LinkedHashMap::new, Collectors.toList()));
        List<Double> temperatures = at.claim().methods().stream()
                .map(name -> at.method(name).target().temperature())
                .distinct()
                .sorted()
                .toList();
        List<Figure.Panel> panels = new ArrayList<>();
        for (String observable : at.claim().observables()) {
            for (double temperature : temperatures) {
                List<Figure.Trace> traces = new ArrayList<>();
                byKind.forEach((kind, methods) -> traces.add(new Figure.Trace(
                        kind,
                        Style.number(traces.size() + 1),
                        Figure.Form.MEASURED,
                        bySide(at, methods, temperature, observable))));
                panels.add(new Figure.Panel(
                        observable + ", T = " + Numbers.exact(temperature),
                        new Figure.Axis("side", true, true),
                        Figure.Axis.log("calls for an effective sample"),
                        traces));
            }
        }
        return Optional.of(new Figure(FIGURE, Prose.of("study.work-on-lattices-figure"), panels));
    }

    private static List<OnCurve> bySide(Hearing at, List<String> methods, double temperature, String observable) {
        return byTarget(methods, at.study()).entrySet().stream()
                .filter(lattice -> lattice.getKey().temperature() == temperature)
                .map(lattice -> OnCurve.of(
                        lattice.getKey().potential().number("side"),
                        work(at, cheapest(at, lattice.getValue()), observable)))
                .sorted(Comparator.comparingDouble(OnCurve::at))
                .toList();
    }

    private static String kindOf(Method method) {
        return method.sampler().name() + (method.wrappers().cluster() == null ? "" : " with Wolff moves");
    }

    private static Map<Target, List<String>> byTarget(List<String> methods, Study study) {
        return methods.stream()
                .collect(Collectors.groupingBy(
                        name -> study.method(name).target(), LinkedHashMap::new, Collectors.toList()));
    }

    private static String cheapest(Hearing at, List<String> methods) {
        return Collections.min(
                methods, Comparator.comparingDouble(method -> work(at, method).value()));
    }

    /** For the slowest observable. */
    private static Estimate work(Hearing at, String method) {
        return at.claim().observables().stream()
                .map(observable -> work(at, method, observable))
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
    }

    /** A run holds one effective sample in each 2 τ_int. */
    private static Estimate work(Hearing at, String method, String observable) {
        Estimate calls =
                at.counted(Per.GRADIENT_CALL).inTheUnit(method, at.measured().tau(method, observable));
        return Hearing.times(
                2 * at.measured().run(method, Phase.EQUILIBRIUM).cost().growthWithEnergies(), calls);
    }

    /** A large step would win by sampling something else, and samples that lie too far apart would make the fastest methods look slow. */
    @Override
    public Optional<String> obstacle(Hearing at) {
        return ClaimRule.super
                .obstacle(at)
                .or(() -> Hearing.firstOf(at.claim().everyMethod(), method -> unlimitedBias(at, method)))
                .or(() -> Hearing.firstOf(
                        at.witnesses(),
                        witness -> at.guard()
                                .hiddenTauInt(witness)
                                .map(reason -> witness.method().name() + ": " + reason + ".")));
    }

    private static Optional<String> unlimitedBias(Hearing at, String method) {
        boolean isLimited = at.samplerOf(method, Phase.EQUILIBRIUM).exact()
                || at.checks()
                        .anyMatch(each -> each.check().method().equals(method)
                                && each.check().quantity().is("average")
                                && each.check().observable().equals("energy")
                                && each.verdict() == Verdict.PASS);
        return ClaimRule.unless(
                isLimited,
                "Nothing limits the bias of " + method
                        + ". Give it a check on the average of the energy that passes, with the tolerance that you allow.");
    }
}
