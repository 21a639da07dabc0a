package ergobench.reports.summary;

import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.WholeFiles;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Remarks;
import ergobench.reports.check.Verdict;
import ergobench.reports.page.Page;
import ergobench.reports.page.Part;
import ergobench.reports.page.Prose;
import ergobench.reports.page.Publisher;
import ergobench.reports.page.Templates;
import ergobench.reports.rule.JudgedClaims;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks every study in a folder, from its files alone, and writes the pages. */
public record Report(Page page, List<Assessment> assessments, List<StoredStudies.Unreadable> unreadable) {
    private static final int MOST_PROBLEMS_SHOWN = 30;

    /** {@code open} reads the results in a study's folder, with all their references. {@code shipped} finds a study's built-in namesake. */
    public static Report write(
            OutputFolder out, Function<Path, Results> open, Function<Study, Optional<Study>> shipped) {
        StoredStudies stored = StoredStudies.in(out, open);
        List<Path> folders = List.copyOf(stored.assessed().keySet());
        List<Assessment> assessments = List.copyOf(stored.assessed().values());
        Publisher publisher = new Publisher();
        JudgedClaims claims = JudgedClaims.of(assessments, shipped);
        List<Page.Section> sections = new ArrayList<>();
        for (int i = 0; i < folders.size(); i++) {
            Assessment assessment = assessments.get(i);
            Path folder = folders.get(i);
            WholeFiles.write(folder.resolve("checks.csv"), assessment.csv());
            sections.add(StudySection.of(assessment, claims.figuresOf(assessment), publisher, folder));
        }
        if (!claims.isEmpty()) {
            long ofThePaper = assessments.stream()
                    .filter(each -> BuiltInStudies.PAPER.contains(each.study().name()))
                    .count();
            sections.add(
                    (int) ofThePaper,
                    new Page.Section("The claims, with their rules and the evidence", claims.evidence()));
        }
        stored.unreadable()
                .forEach(folder ->
                        sections.add(new Page.Section(folder.name(), List.of(new Part.Paragraph(folder.cause())))));
        String title = claims.areAboutThePaper()
                ? "Ichiki and Ohzeki (arXiv:2107.08633), rerun"
                : assessments.size() == 1 ? assessments.get(0).study().title() : assessments.size() + " studies";
        Page page = new Page(
                title,
                tone(assessments, stored.unreadable()),
                alarms(assessments, stored.unreadable()) + headline(assessments),
                Stream.concat(remarks(assessments, stored.unreadable()).stream(), answer(assessments, claims).stream())
                        .toList(),
                sections);
        List<Templates.Suite> suites = Stream.concat(
                        assessments.stream().map(Report::suite),
                        stored.unreadable().stream().map(Report::suite))
                .toList();
        publisher.write(page, suites, out.path());
        return new Report(page, assessments, stored.unreadable());
    }

    private static Part.Tone tone(List<Assessment> assessments, List<StoredStudies.Unreadable> unreadable) {
        if (!unreadable.isEmpty() || !assessments.stream().allMatch(Assessment::holds)) {
            return Part.Tone.BAD;
        }
        boolean untested = assessments.stream().allMatch(each -> each.findings().isEmpty());
        return untested || !alarms(assessments, unreadable).isEmpty() ? Part.Tone.UNSURE : Part.Tone.GOOD;
    }

    /** What must be seen even by one who reads nothing but the headline. */
    private static String alarms(List<Assessment> assessments, List<StoredStudies.Unreadable> unreadable) {
        int stuck = assessments.stream()
                .mapToInt(each -> new Remarks(each.results()).stuckRuns().size())
                .sum();
        String ofRuns = stuck == 0 ? "" : Prose.of("study.stuck", stuck == 1 ? "A run is" : stuck + " runs are") + " ";
        boolean disagree =
                assessments.stream().anyMatch(each -> !each.disagreements().isEmpty());
        return ofRuns
                + (disagree ? "Methods disagree about one target. " : "")
                + (unreadable.isEmpty()
                        ? ""
                        : "The results of " + unreadable.size() + " of the studies cannot be read. ");
    }

    private static List<Part> remarks(List<Assessment> assessments, List<StoredStudies.Unreadable> unreadable) {
        List<String> warnings = new ArrayList<>(
                unreadable.stream().map(StoredStudies.Unreadable::cause).toList());
        List<String> readings = new ArrayList<>();
        for (Assessment assessment : assessments) {
            Remarks remarks = new Remarks(assessment.results());
            String study = assessments.size() > 1 ? assessment.study().name() + ": " : "";
            assessment.disagreements().forEach(found -> warnings.add(study + found.describe()));
            remarks.warnings().forEach(warning -> warnings.add(study + warning));
            remarks.readings().forEach(reading -> readings.add(study + reading));
        }
        List<Part> parts = new ArrayList<>(list("Warnings", warnings));
        parts.addAll(list("How the targets were read", readings));
        return parts;
    }

    /** Nothing for an empty list. */
    private static List<Part> list(String heading, List<String> items) {
        String cut = items.size() > MOST_PROBLEMS_SHOWN ? " (the first " + MOST_PROBLEMS_SHOWN + ")" : "";
        return items.isEmpty()
                ? List.of()
                : List.of(
                        new Part.Subheading(heading + cut),
                        new Part.Bullets(
                                items.stream().limit(MOST_PROBLEMS_SHOWN).toList()));
    }

    private static String headline(List<Assessment> assessments) {
        List<Verdict> verdicts = assessments.stream()
                .flatMap(each -> each.findings().stream())
                .map(Assessment.Finding::verdict)
                .toList();
        long broken = verdicts.stream().filter(verdict -> !verdict.holds()).count();
        int differing = Collections.frequency(verdicts, Verdict.DIFFERS);
        String quick = assessments.stream().anyMatch(each -> each.study().quick())
                ? " Quick run: coarser than the full settings."
                : "";
        if (verdicts.isEmpty()) {
            return "The runs are done. No check was asked for." + quick;
        }
        return (broken > 0
                        ? "Not holding: " + broken + " of " + verdicts.size() + " checks."
                        : verdicts.size() == 1 ? "The check holds." : "All " + verdicts.size() + " checks hold.")
                + (differing == 0
                        ? ""
                        : " " + Prose.of("study.differing", differing, differing == 1 ? "confirms" : "confirm"))
                + quick;
    }

    private static List<Part> answer(List<Assessment> assessments, JudgedClaims claims) {
        List<Part> parts = new ArrayList<>();
        for (Assessment assessment : assessments) {
            boolean supporting = assessments.size() > 1
                    && BuiltInStudies.FURTHER.contains(assessment.study().name());
            parts.addAll(supporting ? List.of() : tablesOf(assessment));
        }
        parts.add(new Part.Subheading("Studies"));
        parts.add(Part.Table.of(
                "Study|Checks that hold|Stored run, bit for bit|Blocks reused",
                assessments.stream().map(Report::overview).toList()));
        List<String> problems = assessments.stream()
                .flatMap(each -> each.notHolding().stream()
                        .map(finding -> Names.of(finding.verdict()) + " in "
                                + each.study().name() + ", " + finding.name() + ": " + finding.detail()))
                .toList();
        parts.addAll(list("What does not hold", problems));
        parts.addAll(claims.summary());
        return parts;
    }

    /** A study's title and its main tables, or nothing if it has none. */
    public static List<Part> tablesOf(Assessment assessment) {
        StudyTables tables = new StudyTables(assessment);
        List<Part> filled = Stream.of(
                        tables.tauInts().rows().isEmpty() ? tables.equilibrium() : tables.tauInts(),
                        new AccuracyParts(assessment.results()).table(),
                        new TuningParts(assessment.results()).table(),
                        tables.statistics())
                .filter(table -> !table.rows().isEmpty())
                .map(Part.class::cast)
                .toList();
        return filled.isEmpty()
                ? filled
                : Stream.concat(Stream.of(new Part.Subheading(StudySection.title(assessment.study()))), filled.stream())
                        .toList();
    }

    /** The headline that the study would have by itself. */
    public static Part verdictOn(Assessment assessment) {
        return new Part.Paragraph(assessment.study().name() + ": " + alarms(List.of(assessment), List.of())
                + headline(List.of(assessment)));
    }

    private static Part.Row overview(Assessment assessment) {
        Verdict fingerprint = assessment.fingerprint().verdict();
        Manifest.Work work = assessment.results().manifest().cost();
        int findings = assessment.findings().size();
        int holding = findings - assessment.notHolding().size();
        return Part.Row.of(
                        assessment.study().name() + (assessment.study().quick() ? " (quick)" : ""),
                        findings == 0 ? "no checks" : holding + " of " + findings,
                        fingerprint == null
                                ? "none for this study and seed"
                                : fingerprint.holds() ? "matches" : "does not match",
                        work.reused() + " of " + work.blocks())
                .toned(1, tone(List.of(assessment), List.of()));
    }

    private static Templates.Suite suite(StoredStudies.Unreadable folder) {
        return new Templates.Suite(
                folder.name(),
                List.of(new Templates.Case("stored results", true, Names.of(Verdict.INCONCLUSIVE), folder.cause())),
                0);
    }

    private static Templates.Suite suite(Assessment assessment) {
        return new Templates.Suite(
                assessment.study().name(),
                assessment.findings().stream()
                        .map(each -> new Templates.Case(
                                each.name(), !each.verdict().holds(), Names.of(each.verdict()), each.detail()))
                        .toList(),
                assessment.results().manifest().cost().seconds());
    }
}
