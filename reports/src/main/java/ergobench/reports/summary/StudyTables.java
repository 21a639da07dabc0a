package ergobench.reports.summary;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.simulation.Cost;
import ergobench.experiments.quantity.Observation;
import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.JudgedCheck;
import ergobench.reports.check.Verdict;
import ergobench.reports.page.Part.Row;
import ergobench.reports.page.Part.Table;
import ergobench.reports.page.Part.Tone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The tables about one study. */
record StudyTables(Assessment assessment) {
    /** The source of the stored reference "paper" begins so. */
    private static final String THE_PAPER = "arXiv:2107.08633";

    private static Tone tone(Verdict verdict) {
        return switch (verdict) {
            case PASS -> Tone.GOOD;
            case DIFFERS -> Tone.NOTABLE;
            case FAIL -> Tone.BAD;
            case INCONCLUSIVE -> Tone.UNSURE;
        };
    }

    /** Each checked τ_int: what was published, what is right, and what was measured. */
    Table tauInts() {
        List<JudgedCheck> all = assessment.checks().stream()
                .filter(each -> each.check().quantity().is("tau-int"))
                .toList();
        Map<List<String>, List<JudgedCheck>> grouped = all.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.check().method(), each.check().observable()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<String> disputed = all.stream()
                .filter(each -> each.check().differs())
                .map(each -> each.check().reference().source())
                .toList();
        boolean ofThePaper = disputed.stream().allMatch(source -> source.contains(THE_PAPER));
        List<Row> rows = new ArrayList<>();
        grouped.forEach((key, checks) -> {
            Verdict worst = checks.stream()
                    .map(JudgedCheck::verdict)
                    .filter(verdict -> !verdict.holds())
                    .min(Comparator.naturalOrder())
                    .orElse(checks.stream().allMatch(each -> each.check().differs()) ? Verdict.DIFFERS : Verdict.PASS);
            String verdict = checks.stream()
                    .sorted(Comparator.comparing(each -> each.check().differs()))
                    .map(each -> each.verdict() == Verdict.DIFFERS && ofThePaper
                            ? "paper differs"
                            : Names.of(each.verdict()))
                    .distinct()
                    .collect(Collectors.joining("; "));
            rows.add(Row.of(
                            key.get(0),
                            key.get(1),
                            references(checks, true),
                            references(checks, false),
                            Numbers.withError(checks.get(0).measured()),
                            verdict,
                            unitOfTheClock(key.get(0)))
                    .toned(5, tone(worst)));
        });
        boolean exact = all.stream()
                .allMatch(each -> !(each.reference().standardError()
                        > 1e-3 * each.reference().value()));
        Table table = Table.of(
                "Method|τ_int of|" + (ofThePaper ? "Paper|" : "Expected to differ|") + (exact ? "Exact" : "Reference")
                        + "|Measured|Verdict|Unit",
                rows);
        return disputed.isEmpty() ? table.withoutColumn(2) : table;
    }

    /** A check's τ_int is on the clock of its method, as its reference is. */
    private String unitOfTheClock(String method) {
        Notes.OnSampler sampler = samplerOf(method);
        return sampler.keepsTime() ? "time" : "a transition counts as " + Numbers.brief(sampler.timePerTransition(), 6);
    }

    private Notes.OnSampler samplerOf(String method) {
        return assessment.results().manifest().samplerOf(assessment.study().method(method), Phase.EQUILIBRIUM);
    }

    private static String references(List<JudgedCheck> checks, boolean published) {
        return checks.stream()
                .filter(each -> each.check().differs() == published)
                .map(each -> published
                        ? printed(each.reference().value())
                        : Numbers.brief(each.reference().value(), 5))
                .findFirst()
                .orElse("–");
    }

    Table checks() {
        return Table.of(
                "Method|Quantity|Measured|Reference|Verdict|Detail|Source",
                assessment.checks().stream()
                        .map(each -> Row.of(
                                        each.check().method(),
                                        each.subject(),
                                        Numbers.withError(each.measured()),
                                        reference(each.reference()),
                                        Names.of(each.verdict()),
                                        each.note(),
                                        each.check().reference().source())
                                .toned(4, tone(each.verdict())))
                        .toList());
    }

    private static String reference(Estimate reference) {
        return reference.standardError() > 1e-5 * Math.max(1, Math.abs(reference.value()))
                ? Numbers.withError(reference)
                : Numbers.brief(reference.value(), 6);
    }

    Table equilibrium() {
        return Table.of(
                "Method|Observable|Average|τ_int|Unit of τ_int",
                assessment.results().measurements().taus().stream()
                        .map(this::inEquilibrium)
                        .toList());
    }

    /** Where dt is no time, τ_int is shown in transitions. */
    private Row inEquilibrium(Rows.Tau row) {
        Notes.OnSampler sampler = samplerOf(row.method());
        double unit = sampler.keepsTime() ? 1 : sampler.timePerTransition();
        Estimate tau = row.tauInt().estimate();
        boolean known = row.tauInt().status() == TauInt.Status.OK;
        return Row.of(
                row.method(),
                row.observable(),
                Numbers.withError(assessment.results().measurements().average(row.method(), row.observable())),
                known
                        ? Numbers.withError(new Estimate(tau.value() / unit, tau.standardError() / unit))
                        : Observation.Unusable.of(row.tauInt()).reason(),
                !known ? "–" : sampler.keepsTime() ? "time" : "transitions");
    }

    /** Such as the acceptance and the divergent transitions of NUTS, and the swap rates of replica exchange. */
    Table statistics() {
        List<Row> rows = assessment.results().measurements().statistics().stream()
                .map(row -> Row.of(
                        row.method(),
                        Names.of(row.phase()),
                        row.statistic(),
                        Numbers.withError(row.mean()),
                        totalOfEvents(row.total())))
                .toList();
        return Table.of("Method|Run|Statistic|Mean after the burn-in|Total", rows);
    }

    /** A sum of steps or of probabilities tells nothing, so only a count is shown. */
    private static String totalOfEvents(double total) {
        return total == Math.rint(total) && Math.abs(total) < 1e18 ? Numbers.count((long) total) : "–";
    }

    Table runs() {
        return Table.of(
                "Method|Run|Replicas|dt|Time|Gradient calls|Rejected|Outcome",
                assessment.results().measurements().runs().stream()
                        .map(this::ofARun)
                        .toList());
    }

    private Row ofARun(Rows.Run run) {
        Method method = assessment.study().method(run.method());
        Cost cost = run.cost();
        double percentRejected = 100.0 * (double) cost.rejections() / (double) cost.transitions();
        return Row.of(
                run.method(),
                Names.of(run.phase()),
                Numbers.count(method.replicas()),
                Numbers.brief(method.dt(run.phase()), 6),
                Numbers.brief(method.duration(run.phase()), 6),
                Numbers.count(cost.gradientCalls()),
                cost.energyCalls() == 0 ? "–" : Numbers.brief(percentRejected, 2) + "%",
                run.diverged() > 0 ? assessment.describe(run) : "finished");
    }

    /** With two decimals at least, as a paper would have it. */
    private static String printed(double value) {
        return Math.rint(10 * value) == 10 * value && Math.abs(value) < 1e6
                ? String.format(Locale.ROOT, "%.2f", value)
                : Numbers.brief(value, 6);
    }
}
