package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles a comparison's table with pdflatex, which must be on the PATH. Oracle: LaTeX's own exit code and warnings. */
class LatexIT {
    @Test
    void theRankingCompilesWithNoPackageWhateverItsNamesAre(@TempDir Path folder)
            throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("comparison.json"),
                Files.readString(Path.of("src/test/resources/release-2/results/comparison/comparison.json"))
                        .replace("\"blend\"", "\"[a]_%&#$^~{\\\\\"")
                        .replace("\"mala\"", "\"*é中γ--<\""));
        Cli.run("report", folder).exiting(0);
        assertThat(folder.resolve("ranking.tex"))
                .content()
                .contains("{}[a]", "{}*", "\\mathbf", "\\dagger", "  shark & ");
        Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass{article}\\begin{document}\\input{ranking}\\end{document}\n");

        Process latex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(latex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);

        assertThat(latex.waitFor()).as(log).isZero();
        assertThat(log).contains("Output written on paper.pdf").doesNotContain("Overfull", "Warning");
    }
}
