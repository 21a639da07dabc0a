package ergobench.cli;

import ergobench.experiments.chains.Diagnosis;
import ergobench.experiments.comparison.Comparison;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.text.InputException;
import ergobench.reports.chains.ChainReport;
import ergobench.reports.page.Part;
import ergobench.reports.page.PlainText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = "Diagnose chains made by any other program.",
        footer = {
            "  ergobench analyze output_1.csv output_2.csv",
            "  ergobench analyze chain.txt --spacing 0.01 --out figures"
        })
final class AnalyzeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "CHAIN",
            arity = "1..*",
            description = "One file for each chain: CSV, TSV, spaces, or CmdStan output.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--spacing", paramLabel = "D", description = "The time between draws. Default: 1.")
    private double spacing = 1;

    @Option(names = "--variable", paramLabel = "NAME", description = "Read only this column. May be repeated.")
    private List<String> variables = new ArrayList<>();

    @Option(names = "--csv", description = "Print CSV in place of the table.")
    private boolean csv;

    @Option(names = "--out", paramLabel = "DIR", description = "Draw the traces and autocorrelations into this folder.")
    private @Nullable Path out;

    AnalyzeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!(spacing > 0 && Double.isFinite(spacing))) {
            throw new InputException("--spacing must be a finite number above 0");
        }
        ChainReport report = new ChainReport(Diagnosis.of(files, variables, spacing), spacing);
        terminal.print(terminal.out(), csv ? report.csv() : PlainText.of(List.of(report.table())) + "\n");
        terminal.print(csv ? terminal.err() : terminal.out(), PlainText.of(List.of(new Part.Bullets(report.notes()))));
        if (out != null) {
            OutputFolder folder = new OutputFolder(out);
            if (!folder.studyFolders().isEmpty() || Comparison.read(out).isPresent()) {
                throw new InputException(out + " holds another report. Choose another folder with --out");
            }
            folder.claim(List.of());
            report.write(out);
            terminal.print(terminal.err(), "Figures: " + out.resolve("index.html") + "\n");
        }
        return Main.HOLDS;
    }
}
