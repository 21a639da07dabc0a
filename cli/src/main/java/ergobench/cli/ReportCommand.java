package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.reference.ReferenceSolver;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.results.Results;
import ergobench.experiments.standings.Comparison;
import ergobench.reports.check.Assessment;
import ergobench.reports.ranking.ComparisonReport;
import ergobench.reports.summary.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Check and report again from stored results.",
        footer = "  ergobench report out")
final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "The folder that --out named.")
    private Path folder = Path.of("");

    @Mixin
    private PlugInOption plugIns = new PlugInOption();

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        OutputFolder out = new OutputFolder(folder);
        Optional<Comparison> comparison = Comparison.read(folder);
        if (comparison.isEmpty()) {
            out.requireStudies();
        }
        out.claim(List.of());
        return comparison.isPresent()
                ? terminal.show(out.locked(() -> ComparisonReport.write(comparison.get(), folder)), folder)
                : report(out, plugIns.catalog(), terminal);
    }

    static int report(OutputFolder out, Catalog catalog, Terminal terminal) {

        Report report = out.locked(() -> Report.write(
                out, folder -> ReferenceSolver.complete(Results.read(folder), catalog), StudyInput::shipped));
        for (Assessment assessment : report.assessments()) {
            assessment.findings().stream()
                    .filter(finding -> !finding.verdict().holds())
                    .forEach(finding ->
                            terminal.annotate(assessment.study().name() + ": " + finding.name(), finding.detail()));
        }
        report.unreadable().forEach(folder -> terminal.problem("Unreadable results", folder.cause()));
        return terminal.show(report.page(), out.path());
    }
}
