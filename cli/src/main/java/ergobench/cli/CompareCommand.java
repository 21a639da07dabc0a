package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.compare.Request;
import ergobench.experiments.compare.WinnersFolder;
import ergobench.experiments.load.Baseline;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.run.Shard;
import ergobench.experiments.service.Backend;
import ergobench.experiments.service.ComparisonRun;
import ergobench.experiments.service.Execution;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.tuning.Terms;
import ergobench.experiments.tuning.UnitChoice;
import ergobench.reports.page.Page;
import ergobench.reports.ranking.ComparisonReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Measure a scheme's correctness, order, stability and cost against the baselines.",
        footer = {
            "  ergobench compare MyScheme.java",
            "  ergobench compare OBABO --target banana",
            "  ergobench compare Ghmc.java --tune friction=0.1..10 --target my-study.yaml"
        })
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Backend backend;

    @Parameters(
            paramLabel = "SCHEME",
            arity = "1..*",
            description = "A .java or .py file, a jar, a splitting such as BAOAB, or a built-in name.")
    private List<String> schemes = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the report. Default: out/compare.")
    private Path out = Path.of("out", "compare");

    @Option(
            names = "--target",
            paramLabel = "TARGET",
            description =
                    "Use only the double well and this target: one of the suite, a study file, or a .java or .py file with a target. May be repeated.")
    private List<String> targets = new ArrayList<>();

    @Option(
            names = "--tune",
            paramLabel = "NAME=V1,V2",
            description =
                    "The values to try for a candidate's parameter, or a range such as NAME=0.1..10. May be repeated.")
    private List<String> tunings = new ArrayList<>();

    @Option(
            names = "--baselines",
            paramLabel = "A,B",
            split = ",",
            description = "Compare only with these, named as in ranking.csv.")
    private List<String> baselines = new ArrayList<>();

    @Option(
            names = "--scales",
            paramLabel = "each|common",
            description =
                    "Give each coordinate the unit of its own standard deviation (the default), or one unit to all.")
    private String scales = "each";

    @Option(
            names = "--effort",
            paramLabel = "X",
            description =
                    "Multiply the length of every method's trials. A costly target needs less than the default, 1. With any other, no stored baseline is used.")
    private double effort = 1;

    @Option(
            names = "--wall-times",
            description =
                    "Also time each method at its best setting, which takes two to three seconds for each method and target.")
    private boolean wallTimes;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description =
                    "Fix the coupling of the hybrid dynamics, from 0 to 10. Otherwise it is tuned, and is 3 in the tests of order.")
    private @Nullable Double gamma;

    @Option(
            names = "--bias",
            paramLabel = "B",
            description = "The error allowed in each mean, in standard deviations of its quantity. Default: 0.02.")
    private double bias = Request.USUAL_TERMS.bias();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Default: 2021. With another, the baselines are computed afresh.")
    private Long seed = Request.USUAL_TERMS.seed();

    @Option(names = "--fresh", description = "Compute everything again, the stored baselines too.")
    private boolean fresh;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Only compute share I of N (from 1) into the folder. A plain call then reports.")
    private @Nullable String shard;

    /** For the script that records the baselines which a scheme for the gradient dynamics is held against. */
    @Option(names = "--gradient-dynamics", hidden = true)
    private boolean gradientDynamics;

    @Mixin
    private PlugInOption helpers = new PlugInOption();

    @Mixin
    private ThreadsOption threadsOption = new ThreadsOption();

    CompareCommand(Terminal terminal, Backend backend) {
        this.terminal = terminal;
        this.backend = backend;
    }

    @Override
    public Integer call() {
        schemes = terminal.expand(schemes);
        targets = terminal.expand(targets);
        Request request = new Request(
                withoutFiles(schemes),
                tunings,
                withoutFiles(targets),
                baselines,
                new Terms(seed, bias, effort, scaling()),
                Optional.ofNullable(gamma),
                gradientDynamics,
                wallTimes);
        if (!(request.gamma() >= 0 && request.gamma() <= 10 && bias >= 0.005 && bias <= 1)) {
            throw new InputException(
                    "--gamma must be from 0 to 10, and --bias from 0.005 to 1: the steps and run lengths suit no others");
        }

        if (!(effort >= 0.01 && effort <= 100)) {
            throw new InputException("--effort must be from 0.01 to 100");
        }
        List<String> files = Stream.of(schemes, targets, helpers.arguments(terminal))
                .flatMap(List::stream)
                .filter(PlugIns::isFile)
                .distinct()
                .toList();
        OutputFolder folder = new OutputFolder(out);
        Execution execution = new Execution(
                folder, !fresh, Optional.ofNullable(shard).map(Shard::parse), threadsOption.count(), backend, files);
        Catalog catalog = PlugIns.load(files);
        ComparisonRun run = new ComparisonRun(request, Baseline.shipped(), catalog, execution);
        ComparisonReport.claim(out);
        Machine.warn(terminal, folder);
        WinnersFolder.obstacle(catalog).ifPresent(terminal::warn);
        if (!fresh) {
            PlugInOption.warnOfReuse(
                    out, catalog.plugIns().stream().map(PartType::name).toList(), terminal);
        }
        Optional<Comparison> comparison;
        try (ProgressDisplay progress = new ProgressDisplay(terminal, 1)) {
            comparison = run.run(progress, terminal.command());
        }
        if (comparison.isEmpty()) {
            terminal.out()
                    .println("Shard " + shard + " is done. Once all shards are, run the same command without --shard.");
            return Main.HOLDS;
        }
        comparison.get().entries().forEach(this::showTheTraceback);
        Page page = folder.locked(() -> {
            comparison.get().write(out);
            run.writeWinners(comparison.get(), ComparisonReport.ranked(comparison.get()));
            return ComparisonReport.write(comparison.get(), out);
        });
        return terminal.show(page, out);
    }

    /** The report has the first line of a fault. */
    private void showTheTraceback(Comparison.Entry entry) {
        Stream.ofNullable(entry.fault())
                .flatMap(String::lines)
                .skip(1)
                .forEach(line -> terminal.print(terminal.err(), line + "\n"));
    }

    private UnitChoice scaling() {
        return switch (scales.toLowerCase(Locale.ROOT)) {
            case "each" -> UnitChoice.EACH;
            case "common" -> UnitChoice.COMMON;
            default -> throw new InputException("--scales is each or common, and not " + Names.quote(scales));
        };
    }

    private static List<String> withoutFiles(List<String> arguments) {
        return arguments.stream().filter(argument -> !PlugIns.isFile(argument)).toList();
    }
}
