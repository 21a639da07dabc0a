package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.run.Shard;
import ergobench.experiments.service.Backend;
import ergobench.experiments.service.Execution;
import ergobench.experiments.service.StudyRun;
import ergobench.reports.check.Assessment;
import ergobench.reports.page.Part;
import ergobench.reports.page.PlainText;
import ergobench.reports.summary.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code reproduce} share: their options, and the calls that these stand for. */
final class RunOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for results and the report. Default: out.")
    private Path out = Path.of("out");

    @Option(names = "--quick", description = "Use each study's coarser quick settings.")
    private boolean quick;

    @Option(names = "--seed", paramLabel = "N", description = "Use this seed in place of each study's.")
    private @Nullable Long seed;

    @Option(names = "--fresh", description = "Compute every block again, and reuse none from an earlier run.")
    private boolean fresh;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Only compute share I of N (from 1) into the folder. A plain run then reports.")
    private @Nullable String shard;

    @Mixin
    private ThreadsOption threadsOption = new ThreadsOption();

    @Mixin
    private PlugInOption plugIns = new PlugInOption();

    int run(List<String> studies, Terminal terminal, Backend backend) {
        OutputFolder folder = new OutputFolder(out);
        Execution execution = new Execution(
                folder,
                !fresh,
                Optional.ofNullable(shard).map(Shard::parse),
                threadsOption.count(),
                backend,
                plugIns.arguments(terminal));
        Catalog catalog = PlugIns.load(execution.plugIns());
        List<StudyRun> runs = StudyRun.prepare(
                terminal.expand(studies),
                StudyInput.loader(catalog, quick, seed),
                catalog,
                execution.threads(),
                backend.computesHere());
        StudyRun.claim(runs, folder);
        Machine.warn(terminal, folder);
        for (StudyRun run : runs) {
            terminal.print(terminal.err(), StudyInput.warnings(run.study(), catalog));
            if (!fresh) {
                PlugInOption.warnOfReuse(
                        folder.folderOf(run.study()),
                        catalog.plugInsOf(run.study().everyMethod()).keySet(),
                        terminal);
            }
        }
        long pieces;
        List<List<Part>> shown = new ArrayList<>();
        try (ProgressDisplay progress = new ProgressDisplay(
                terminal,
                runs.stream()
                        .mapToDouble(run -> run.seconds(execution.share(), execution.reuse()))
                        .reduce(0, Double::sum))) {
            pieces = StudyRun.runAll(runs, execution, progress, terminal.command(), results -> {
                if (runs.size() > 1) {
                    progress.pause(() -> shown.add(showAtOnce(Assessment.of(results), terminal)));
                }
            });
        }
        if (shard != null) {
            terminal.out()
                    .println("Shard " + shard + " is done: " + pieces
                            + " blocks or searches. Once all shards are, run the same command without --shard.");
            return Main.HOLDS;
        }
        return Commands.reportStudies(folder, catalog, terminal, shown);
    }

    /** Prints a study's tables and its verdict, and returns the tables. */
    private static List<Part> showAtOnce(Assessment assessment, Terminal terminal) {
        List<Part> tables = Report.tablesOf(assessment);
        terminal.print(
                terminal.out(),
                PlainText.of(Stream.concat(tables.stream(), Stream.of(Report.verdictOn(assessment)))
                                .toList()) + "\n");
        return tables;
    }
}
