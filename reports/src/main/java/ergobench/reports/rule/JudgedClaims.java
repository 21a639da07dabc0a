package ergobench.reports.rule;

import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.Prerequisites;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Fingerprints;
import ergobench.reports.figure.Figure;
import ergobench.reports.page.Part;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The claims of the studies in a folder, judged. Those of the shipped studies are about the paper, and are kept apart from all others. */
public record JudgedClaims(List<Judged> all) {
    /** 9 comes before 10. */
    private static final Comparator<Judged> BY_NUMBER = Comparator.comparing(
            judged -> judged.claim().number(),
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));

    /** {@code group} is the heading that it stands under. */
    record Judged(Hearing at, String group, boolean isShipped, Judgement judgement) {
        Claim claim() {
            return at.claim();
        }
    }

    /** {@code shipped} finds the built-in study that has a study's name, with the same choice of quick or full settings. */
    public static JudgedClaims of(List<Assessment> assessments, Function<Study, Optional<Study>> shipped) {
        List<Judged> ofThePaper = new ArrayList<>();
        List<Judged> ofOurs = new ArrayList<>();
        List<Judged> ofTheUser = new ArrayList<>();
        for (Assessment assessment : assessments) {
            Study study = assessment.study();
            Optional<Study> namesake = shipped.apply(study);
            Optional<Study> original = namesake.isPresent()
                            && (Fingerprints.stored().isBuiltIn(study) || hasTheMethodsOf(namesake.get(), study))
                    ? namesake
                    : Optional.empty();
            // The results of the first release have no claims of their own.
            List<Claim> claims =
                    study.claims().isEmpty() ? original.map(Study::claims).orElse(List.of()) : study.claims();
            boolean isShipped = original.filter(found -> found.claims().equals(claims) && hasTheChecksOf(found, study))
                    .isPresent();
            for (Claim claim : claims) {
                Hearing at = new Hearing(claim, assessment);
                if (!isShipped) {
                    String group = "Claims in " + study.name()
                            + (namesake.isPresent() ? ", which is not the shipped study of that name" : "");
                    ofTheUser.add(new Judged(at, group, false, at.judgement()));
                } else if (claim.section().isPresent()) {
                    ofThePaper.add(new Judged(at, "What the paper says", true, at.judgement()));
                } else {
                    ofOurs.add(new Judged(at, "What we add", true, at.judgement()));
                }
            }
        }
        ofThePaper.sort(BY_NUMBER);
        ofOurs.sort(BY_NUMBER);
        return new JudgedClaims(
                Stream.of(ofThePaper, ofOurs, ofTheUser).flatMap(List::stream).toList());
    }

    private static boolean hasTheMethodsOf(Study original, Study study) {
        return original.methods().equals(study.methods()) && original.tunings().equals(study.tunings());
    }

    /** Checks decide a verdict under one rule. Under the others they can only withhold it, and the evidence then says so. */
    private static boolean hasTheChecksOf(Study original, Study study) {
        return original.claims().stream().noneMatch(claim -> readsChecks(RuleBook.of(claim)))
                || original.checks().equals(study.checks());
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public boolean areAboutThePaper() {
        return all.stream().anyMatch(Judged::isShipped);
    }

    /** The verdicts alone. */
    public List<Part> summary() {
        List<Part> parts = new ArrayList<>();
        groups().forEach((heading, group) -> {
            parts.addAll(List.of(new Part.Subheading(heading), table(group, false)));
            List<String> reasons = new ArrayList<>();
            for (Judged judged : group) {
                String claim = "Claim " + judged.claim().number() + ": ";
                judged.judgement.whyWithheld().ifPresent(reason -> reasons.add(claim + reason));
            }
            if (!reasons.isEmpty()) {
                parts.add(new Part.Bullets(reasons));
            }
        });
        Set<String> studies =
                all.stream().map(judged -> judged.at.study().name()).collect(Collectors.toSet());
        if (areAboutThePaper() && !studies.containsAll(BuiltInStudies.FURTHER)) {
            parts.add(new Part.Paragraph("The other claims need the further studies: ./reproduce.sh --all"));
        }
        return parts;
    }

    public List<Part> evidence() {
        List<Part> parts = new ArrayList<>();
        parts.add(new Part.Paragraph(Prose.of("study.claims")));
        groups().forEach((heading, group) -> {
            parts.addAll(List.of(new Part.Subheading(heading), table(group, true)));
            for (Judged judged : group) {
                Claim claim = judged.claim();
                Part about = new Part.Paragraph("The evidence for " + claim.number() + ": " + claim.statement());
                judged.judgement.table().ifPresent(table -> parts.addAll(List.of(about, table.foldedIfLong("pairs"))));
            }
        });
        return parts;
    }

    /** The figures that a study's claims add to its usual ones. Of several with one name, the first is kept. */
    public List<Figure> figuresOf(Assessment assessment) {
        Map<String, Figure> byName = new LinkedHashMap<>();
        all.stream()
                .filter(judged ->
                        judged.at.study().name().equals(assessment.study().name()))
                .flatMap(judged -> judged.at.figure().stream())
                .forEach(figure -> byName.putIfAbsent(figure.name(), figure));
        return List.copyOf(byName.values());
    }

    private Map<String, List<Judged>> groups() {
        return all.stream().collect(Collectors.groupingBy(Judged::group, LinkedHashMap::new, Collectors.toList()));
    }

    private static Part.Table table(List<Judged> group, boolean withEvidence) {
        List<Part.Row> rows = new ArrayList<>();
        for (Judged judged : group) {
            Claim claim = judged.claim();
            Decision outcome = judged.judgement.outcome();
            String section =
                    claim.section().map(each -> " (section " + each + ")").orElse("");
            String verdict = claim.section().isPresent() ? outcome.onAPublishedClaim : outcome.onANewClaim;
            List<String> cells = new ArrayList<>(List.of(claim.number(), claim.statement() + section, verdict));
            if (withEvidence) {
                cells.addAll(List.of(
                        rule(judged.at),
                        judged.judgement.evidence(),
                        judged.at.study().name()));
            }
            rows.add(Part.Row.of(cells.toArray(String[]::new)).toned(2, outcome.tone));
        }
        return Part.Table.of("No.|Claim|Verdict" + (withEvidence ? "|Rule|Evidence|Study" : ""), rows);
    }

    private static String rule(Hearing at) {
        String sure = " Sure means by " + Numbers.exact(at.claim().sigmas()) + " standard errors.";
        return at.rule().describe(at.claim()) + (readsChecks(at.rule()) ? "" : sure);
    }

    private static boolean readsChecks(ClaimRule rule) {
        return rule.needs().source() == Prerequisites.Source.CHECKS;
    }
}
