package ergobench.reports.claims;

import ergobench.experiments.study.Study;
import ergobench.experiments.text.Names;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Fingerprints;
import ergobench.reports.claims.Judgement.Outcome;
import ergobench.reports.figure.Figure;
import ergobench.reports.page.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The list of claims, judged on whichever built-in studies a folder holds. */
public final class Claims {
    private static final List<Claim> ALL = List.of(
            new Claim(
                    "1",
                    "IV",
                    "The steady state is the Gibbs distribution for any γ and H_y",
                    "gibbs",
                    LimitClaims::gibbs),
            new Claim("2a", "IV", "γ = 0 is the gradient method", "coupling", LimitClaims::noCoupling),
            new Claim(
                    "2b",
                    "IV",
                    "γ → ∞ in rescaled time is Hamiltonian dynamics",
                    "hamiltonian-limit",
                    LimitClaims::hamiltonian),
            new Claim(
                    "3a",
                    "V",
                    "τ_int ranks hybrid, then Ohzeki-Ichiki, then gradient",
                    "double-well",
                    WellClaims::tauRanking),
            new Claim(
                    "3b",
                    "V",
                    "τ_int is 2.00, 0.19 and 0.14, as the paper defines it",
                    "double-well",
                    study -> WellClaims.printed(study, 1, "gradient", "ohzeki-ichiki", "hybrid")),
            new Claim(
                    "3c",
                    "V",
                    "0.19 and 0.14, if read as two-sided integrals (our conjecture)",
                    "double-well",
                    study -> WellClaims.printed(study, 2, "ohzeki-ichiki", "hybrid")),
            new Claim(
                    "3d",
                    "V",
                    "2.00, if read as a two-sided integral (our conjecture)",
                    "double-well",
                    study -> WellClaims.printed(study, 2, "gradient")),
            new Claim(
                    "3e",
                    "V",
                    "Fig. 1 has the same ranking, for |⟨x⟩| below 0.1",
                    "ranking",
                    study -> WellClaims.convergence(study, 0.1)),
            new Claim(
                    "3f",
                    "V",
                    "Fig. 1 has the same ranking, for |⟨x⟩| below 0.03",
                    "ranking",
                    study -> WellClaims.convergence(study, 0.03)),
            new Claim(
                    "3g",
                    "V",
                    "Fig. 1 has the same ranking, for |⟨x⟩| below 0.01",
                    "ranking",
                    study -> WellClaims.convergence(study, 0.01)),
            new Claim(
                    "4",
                    "V",
                    "HMC's relaxation depends on the waiting time",
                    "waiting-time",
                    WellClaims::dependsOnTheMethod),
            new Claim(
                    "5a",
                    "V",
                    "Fig. 2: hybrid relaxes fastest",
                    "xy",
                    study -> LatticeClaims.hybridIsFastest(study, "hybrid")),
            new Claim(
                    "5b",
                    "V",
                    "Fig. 2: Ohzeki-Ichiki relaxes faster than gradient",
                    "xy",
                    study -> LatticeClaims.beatsGradient(study, "ohzeki-ichiki", 5)),
            new Claim(
                    "5c",
                    "V",
                    "Hybrid relaxes fastest also with y from π/2",
                    "xy-start",
                    study -> LatticeClaims.hybridIsFastest(study, "hybrid-from-x")),
            new Claim(
                    "5d",
                    "V",
                    "Ohzeki-Ichiki beats gradient with y from random angles",
                    "xy-start",
                    study -> LatticeClaims.beatsGradient(study, "ohzeki-ichiki-from-random", 10)),
            new Claim(
                    "6", "V", "The hybrid method removes critical slowing down", "xy-size", LatticeClaims::slowingDown),
            new Claim(
                    "7a",
                    "VI",
                    "Using Ohzeki-Ichiki's y halves the variance of ⟨x⟩",
                    "doubling",
                    study -> VarianceClaims.halves(study, "x", "pooled-x")),
            new Claim(
                    "7b",
                    "VI",
                    "Using Ohzeki-Ichiki's y halves the variance of ⟨x²⟩",
                    "doubling",
                    study -> VarianceClaims.halves(study, "x-squared", "pooled-x-squared")),
            new Claim(
                    "7c",
                    "VI",
                    "With y, Ohzeki-Ichiki's averages vary less than hybrid's",
                    "doubling",
                    VarianceClaims::beatsHybrid),
            new Claim(
                    "8",
                    "VI",
                    "Performance depends on H_y; which is best is left open",
                    "auxiliary",
                    WellClaims::dependsOnTheMethod),
            new Claim("9", "VI", "The hybrid method beats HMC in calculation time", "equal-cost", CostClaim::judge));

    private final Map<String, Assessment> studies;

    private Claims(Map<String, Assessment> studies) {
        this.studies = studies;
    }

    /** A study of the user's that merely has a built-in name is no evidence. */
    public static Claims of(List<Assessment> assessments) {
        Map<String, Assessment> studies = new HashMap<>();
        for (Assessment assessment : assessments) {
            Study study = assessment.study();
            if (ALL.stream().anyMatch(claim -> claim.study().equals(study.name()))
                    && Fingerprints.stored().isBuiltIn(study)) {
                studies.put(study.name(), assessment);
            }
        }
        return new Claims(studies);
    }

    public boolean applyHere() {
        return !studies.isEmpty();
    }

    /** The verdicts alone. */
    public List<Part> summary() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Subheading("The paper's claims"), table(false)));
        long untested = ALL.stream()
                .filter(claim -> !studies.containsKey(claim.study()))
                .count();
        if (untested > 0) {
            parts.add(new Part.Paragraph(untested + " more claims need the further studies: ./reproduce.sh --all"));
        }
        return parts;
    }

    public List<Part> evidence() {
        return List.of(
                new Part.Paragraph(
                        "Each verdict is computed from the results. A difference counts from four standard errors. These verdicts judge the paper, so they do not change the exit code."),
                table(true));
    }

    /** The figures that a study has beyond the usual ones. */
    public List<Figure> figuresOf(Assessment assessment) {
        String name = assessment.study().name();
        return switch (studies.containsKey(name) ? name : "") {
            case "hamiltonian-limit" -> List.of(LimitClaims.figure(assessment));
            case "xy-size" -> List.of(LatticeClaims.figure(assessment));
            case "equal-cost" -> List.of(CostClaim.figure(assessment));
            default -> List.of();
        };
    }

    private Part.Table table(boolean withEvidence) {
        List<Part.Row> rows = new ArrayList<>();
        for (Claim claim : ALL) {
            Assessment study = studies.get(claim.study());
            if (study != null) {
                Judgement judgement = judge(claim, study);
                String[] cells = {
                    claim.number(),
                    claim.section(),
                    claim.statement(),
                    Names.of(judgement.outcome()).replace('-', ' '),
                    judgement.evidence()
                };
                Part.Tone tone = judgement.outcome() == Outcome.REPRODUCED
                        ? Part.Tone.GOOD
                        : judgement.outcome() == Outcome.DIFFERS ? Part.Tone.NOTABLE : Part.Tone.UNSURE;
                rows.add(Part.Row.of(Arrays.copyOf(cells, withEvidence ? 5 : 4)).toned(3, tone));
            }
        }
        return Part.Table.of("No.|Section|Claim|Verdict" + (withEvidence ? "|Evidence" : ""), rows);
    }

    private static Judgement judge(Claim claim, Assessment study) {
        boolean diverged = study.results().measurements().runs().stream()
                .anyMatch(run -> run.diverged() > 0
                        && !study.study().method(run.method()).mayDiverge());
        return diverged
                ? new Judgement(Outcome.CANNOT_BE_TOLD, "A run diverged.")
                : claim.rule().apply(study);
    }
}
