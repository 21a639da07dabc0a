package ergobench.reports.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Comparison.OnTarget;
import ergobench.experiments.standings.Flow;
import ergobench.reports.page.Page;
import ergobench.reports.page.Part;
import ergobench.reports.page.PlainText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Oracle: the figures of a comparison made by hand, and the documented columns. */
class ComparisonReportTest {
    private static final OnTarget UNSURE = new OnTarget("funnel", "Its long runs disagree.", false, 1000L);

    @TempDir
    Path folder;

    private static Comparison comparison() {
        Flow flow = new Flow(2, 0, 0, List.of(), List.of(), 4.662);
        Entry hamiltonian = new Entry(
                "bcss",
                "hmc",
                false,
                null,
                null,
                flow,
                List.of(),
                List.of(Made.standing("double-well", 0.2, 4).asUsed(true, Optional.of(new Estimate(1e-8, 1e-9)))));
        return Made.comparison(
                List.of(Made.WELL, UNSURE),
                List.of(Made.entry("=x_1", true, Made.standing("double-well", 0.1, 1)), hamiltonian));
    }

    @Test
    void opensOnThePlainAnswerAndWritesTheTables() throws IOException {
        Page page = ComparisonReport.write(comparison(), folder);
        assertThat(page.holds()).isTrue();
        assertThat(PlainText.of(page).replaceAll("\\s+", " "))
                .contains("=x_1 is undecided on double-well and funnel.")
                .contains("=x_1 needs 2.000 ± 0.085 times the calls of bcss")
                .contains("at the edge of its range on double-well (gamma)")
                .contains("There is no ranking on funnel. Its long runs disagree.")
                .contains("were used for bcss on double-well. Wall times are never stored.");
        assertThat(folder.resolve("index.html"))
                .content(StandardCharsets.UTF_8)
                .contains("the work of up to 40 trials", "64 (edge)", "charged too, &#61;x_1 has the best figure.");
        assertThat(Files.readAllLines(folder.resolve("ranking.csv")))
                .satisfiesExactly(
                        header -> assertThat(header)
                                .startsWith(
                                        "target,method,parameters,dt,ess_per_gradient,standard_error,gradients_to_low_error,largest_stable_step,rank,"),
                        first -> assertThat(first).startsWith("double-well,bcss,gamma=64,0.1,0.2,0.006,500,inf,1,"),
                        second ->
                                assertThat(second).startsWith("double-well,'=x_1,gamma=64,0.1,0.1,0.003,1000,inf,2,"));
        assertThat(Files.readAllLines(folder.resolve("orders.csv")))
                .containsExactly(
                        "method,kind,measured,standard_error,declared,verdict",
                        "bcss,energy,,,2,untested",
                        "bcss,stability,4.662,,,");
        assertThat(folder.resolve("ranking.tex"))
                .content()
                .contains("There is no ranking on")
                .matches("\\p{ASCII}*");
    }

    @Test
    void beginsWithOneLineAndOnePicture() {
        // exp(1.96 × 0.03 √2) = 1.0867.
        assertThat(ComparisonReport.write(comparison(), folder).answer())
                .startsWith(
                        new Part.Paragraph(
                                "On double-well, =x_1 needs 2 times the calls of tuned bcss for an effective sample (95% interval 1.84 to 2.17)."
                                        + " If calls of the gradient and of the energy are added up, the figure is 0.5. This leaves out funnel (it has no ranking)."))
                .element(1)
                .isInstanceOf(Part.Picture.class);
        assertThat(folder.resolve("overview.svg")).content().contains("bcss", "best", "2.00 &#x00b1; 0.08");
    }

    @Test
    void theLatexTableHasBothErrorsAndTheBestInBold() {
        ComparisonReport.write(comparison(), folder);
        assertThat(folder.resolve("ranking.tex"))
                .content()
                .contains("  bcss & $\\mathbf{200.0 \\pm 6.0}$ & $\\mathbf{500 \\pm 15}$ \\\\\n")
                .contains("  =x\\_1 & $100.0 \\pm 3.0^{*}$ & $1000 \\pm 30^{*}$ \\\\\n");
    }

    @Test
    void anUntestedCandidateSucceedsButIsNotGreen() {
        assertThat(ComparisonReport.write(comparison(), folder).holds()).isTrue();
        assertThat(folder.resolve("index.html"))
                .content(StandardCharsets.UTF_8)
                .contains("headline UNSURE")
                .doesNotContain("\"GOOD\">untested");
    }

    @Test
    void leavesNoFigureOfEarlierResults() {
        ComparisonReport.write(comparison(), folder);
        assertThat(folder.resolve("overview.png")).exists();
        ComparisonReport.write(Made.comparison(List.of(), List.of(Made.entry("x", true))), folder);
        assertThat(folder.toFile().list()).doesNotContain("overview.png", "efficiency.png", "efficiency.svg");
    }

    @Test
    void leavesAUsersFileOfTheSameNameAlone() throws IOException {
        Files.writeString(folder.resolve("ranking.tex"), "mine");
        assertThatThrownBy(() -> ComparisonReport.write(comparison(), folder))
                .hasMessageContaining("ranking.tex is in the way");
        assertThat(folder.toFile().list()).containsExactly("ranking.tex");
    }

    /** Oracle: the commands of the LaTeX kernel, and the ASCII codes. */
    @Test
    void namesStayTextInLatex() {
        assertThat(Stream.of("%&#", "_", "\\", "{", "}", "$", "~", "^", "é", "ß", "γ", "中", "\n")
                        .map(LatexText::of))
                .containsExactly(
                        "\\%\\&\\#",
                        "\\_",
                        "\\texttt{\\symbol{92}}",
                        "\\texttt{\\symbol{123}}",
                        "\\texttt{\\symbol{125}}",
                        "\\texttt{\\symbol{36}}",
                        "\\texttt{\\symbol{126}}",
                        "\\texttt{\\symbol{94}}",
                        "\\'{e}",
                        "{\\ss}",
                        "$\\gamma$",
                        "{[U+4E2D]}",
                        "{[U+000A]}");
    }
}
