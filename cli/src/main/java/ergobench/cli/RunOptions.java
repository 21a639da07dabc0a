package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.compare.StudyTuner;
import ergobench.experiments.comparison.Comparison;
import ergobench.experiments.results.DrawFiles;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.results.Rows;
import ergobench.experiments.run.BlockStore;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Plan;
import ergobench.experiments.run.Runner;
import ergobench.experiments.run.Shard;
import ergobench.experiments.text.InputException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code reproduce} share: their options, and the way from studies to a report. */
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

    int run(List<String> studies, Terminal terminal, Evaluators evaluators) {
        Shard share = shard == null ? Shard.ALL : Shard.parse(shard);
        Catalog catalog = plugIns.catalog();
        List<Plan> plans =
                Studies.plan(studies, catalog, quick, seed, threadsOption.count(), evaluators.computesHere());
        OutputFolder folder = new OutputFolder(out);
        if (Comparison.read(out).isPresent()) {
            throw new InputException(out + " holds the report on a comparison. Choose another folder with --out");
        }
        folder.claim(plans.stream().map(Plan::study).toList());
        Machine.warn(terminal, folder);
        plans.forEach(plan -> terminal.print(terminal.err(), Studies.warnings(plan.study(), catalog)));
        if (!fresh) {
            plans.forEach(plan -> PlugInOption.warnOfReuse(
                    folder.folderOf(plan.study()),
                    catalog.plugInsOf(plan.study().everyMethod()).keySet(),
                    terminal));
        }
        Evaluator evaluator = evaluators.create(catalog, plugIns.arguments(), threadsOption.count());
        long blocks = 0;
        try (ProgressDisplay progress = new ProgressDisplay(
                terminal,
                plans.stream()
                        .mapToDouble(plan -> Studies.seconds(plan, catalog, share))
                        .reduce(0, Double::sum))) {
            for (Plan plan : plans) {
                progress.begin(plan.study().name());
                Path studyFolder = folder.folderOf(plan.study());
                Runner runner = new Runner(evaluator, new BlockStore(studyFolder, catalog, !fresh), progress);
                long started = System.nanoTime();
                List<Rows.Tuned> tuned =
                        new StudyTuner(plan.study(), catalog).run(studyFolder, !fresh, evaluator, share, progress);
                double secondsOfTuning = (double) (System.nanoTime() - started) / 1e9;
                if (shard != null) {
                    blocks += runner.run(plan, share, (method, chain) -> {})
                            .work()
                            .blocks();
                } else {
                    try (DrawFiles draws = new DrawFiles(studyFolder, plan.study())) {
                        folder.store(
                                runner.run(plan, share, draws::append)
                                        .longerBy(secondsOfTuning)
                                        .results(plan, tuned, catalog, terminal.command()),
                                draws);
                    }
                }
            }
        }
        if (shard != null) {
            terminal.out()
                    .println("Shard " + shard + " is done: " + blocks
                            + " blocks. Once all shards are, run the same command without --shard.");
            return Main.HOLDS;
        }
        return ReportCommand.report(folder, catalog, terminal);
    }
}
