package ergobench.reports.check;

import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A study's results with all their verdicts. */
public record Assessment(
        Results results,
        List<JudgedCheck> checks,
        List<Disagreement> disagreements,
        Fingerprints.FingerprintMatch fingerprint) {
    /** One thing that was tested: a check, a run that must not diverge, or the fingerprint. */
    public record Finding(String name, Verdict verdict, String detail) {}

    public static Assessment of(Results results) {
        return new Assessment(
                results,
                results.study().checks().stream()
                        .map(new CheckJudge(results)::check)
                        .toList(),
                Disagreement.in(results),
                Fingerprints.stored().compare(results.manifest()));
    }

    public Study study() {
        return results.study();
    }

    public boolean holds() {
        return notHolding().isEmpty();
    }

    public List<Finding> notHolding() {
        return findings().stream().filter(finding -> !finding.verdict.holds()).toList();
    }

    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Rows.Run run : results.measurements().runs()) {
            if (run.diverged() > 0 && !study().method(run.method()).mayDiverge()) {
                findings.add(new Finding(
                        run.method() + ": " + Names.of(run.phase()) + " run",
                        Verdict.FAIL,
                        describe(run) + ". " + likelyCause(run)));
            }
        }
        for (Notes.OnTarget target : results.manifest().notes().targets()) {
            Notes.NotFinite edge = target.edge();
            if (edge != null && !edge.mayBeAWall()) {
                findings.add(new Finding(
                        Remarks.nameAll(target.methods()) + ": the target", Verdict.INCONCLUSIVE, edge.description()));
            }
        }
        for (JudgedCheck checked : checks) {
            String numbers = Double.isNaN(checked.measured().value())
                    ? ""
                    : "measured " + Numbers.withError(checked.measured()) + ", reference "
                            + Numbers.brief(checked.reference().value(), 6) + "; ";
            findings.add(new Finding(
                    checked.check().method() + ": " + checked.subject() + " against "
                            + checked.check().reference().source(),
                    checked.verdict(),
                    numbers + checked.note()));
        }
        if (fingerprint.verdict() != null) {
            findings.add(new Finding("fingerprint", fingerprint.verdict(), fingerprint.note()));
        }
        return findings;
    }

    private String likelyCause(Rows.Run diverged) {
        Notes notes = results.manifest().notes();
        Optional<Notes.OnRun> run = notes.onRun(diverged.method(), diverged.phase());
        Optional<Notes.OnTarget> target = notes.onTargetOf(diverged.method());
        List<String> unconfined = target.map(Notes.OnTarget::unconfined).orElse(List.of());
        if (!unconfined.isEmpty()) {
            return Prose.of("study.unconfined", String.join(", ", unconfined));
        }
        Optional<String> outside = run.map(Notes.OnRun::outsideTheDomain);
        if (outside.isPresent()) {
            return Prose.of(
                    "study.left-the-domain",
                    outside.get(),
                    study().method(diverged.method()).exchange() == null ? "It" : "It, or a hotter copy,");
        }
        if (run.filter(Notes.OnRun::observableNotFinite).isPresent()) {
            return Prose.of("study.observable-not-finite");
        }
        return target.map(Notes.OnTarget::edge)
                .map(edge -> "It may be because " + edge.description())
                .orElse("Try a smaller dt");
    }

    public String describe(Rows.Run diverged) {
        return "diverged: " + diverged.diverged() + " of "
                + study().method(diverged.method()).replicas() + " replicas by t = "
                + Numbers.brief(diverged.divergedAt().orElseThrow(), 6);
    }

    /** The text of checks.csv. */
    public String csv() {
        return Csv.write(
                "method,quantity,observable,measured,standard_error,reference,verdict,threshold,reference_error,source,note",
                checks.stream().map(checked -> {
                    Check check = checked.check();
                    return List.of(
                            Csv.text(check.method()),
                            checked.quantity(),
                            Csv.text(check.observable()),
                            Numbers.exact(checked.measured().value()),
                            Numbers.exact(checked.measured().standardError()),
                            Numbers.exact(checked.reference().value()),
                            Names.of(checked.verdict()),
                            checked.threshold().isPresent()
                                    ? Numbers.exact(checked.threshold().getAsDouble())
                                    : "",
                            Numbers.exact(checked.reference().standardError()),
                            Csv.text(check.reference().source()),
                            checked.note());
                }));
    }
}
