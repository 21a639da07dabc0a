package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.compare.ComparedScheme;
import ergobench.experiments.compare.Comparison;
import ergobench.experiments.compare.ComparisonRunner;
import ergobench.experiments.compare.SuiteTarget;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.reports.compare.ComparisonReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Measure a scheme's correctness, order, stability and cost against the baselines.",
        footer = {"  ergobench compare MyScheme.java", "  ergobench compare OBABO --target banana"})
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "SCHEME",
            arity = "1..*",
            description = "A .java file, a jar, a splitting such as BAOAB, or a built-in name.")
    private List<String> schemes = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the report. Default: out/compare.")
    private Path out = Path.of("out", "compare");

    @Option(
            names = "--target",
            paramLabel = "NAME",
            description = "Use only the double well and this target of the suite. May be repeated.")
    private List<String> targets = new ArrayList<>();

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "The coupling of the hybrid dynamics, from 0 to 10. Default: 3.")
    private double gamma = 3;

    @Option(
            names = "--bias",
            paramLabel = "B",
            description = "The error allowed in <U>, in standard deviations of U. Default: 0.02.")
    private double bias = 0.02;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 2021.")
    private Long seed = 2021L;

    @Mixin
    private Machine machine = new Machine();

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!(gamma >= 0 && gamma <= 10 && bias >= 0.005 && bias <= 1)) {
            throw new InputException(
                    "--gamma must be from 0 to 10, and --bias from 0.005 to 1: the steps and run lengths suit no others");
        }
        Catalog catalog = PlugIns.load(schemes.stream().filter(PlugIns::isFile).toList());
        List<String> loaded =
                ComparedScheme.plugInsOf(catalog).stream().map(PartType::name).toList();
        List<String> names = Stream.concat(loaded.stream(), schemes.stream().filter(scheme -> !PlugIns.isFile(scheme)))
                .toList();
        List<ComparedScheme> compared = ComparedScheme.withBaselines(
                names.isEmpty() ? catalog.plugIns().stream().map(PartType::name).toList() : names, catalog);
        ComparisonRunner.Rules rules = new ComparisonRunner.Rules(seed, gamma, bias, chosenTargets());
        int threads = machine.threads();
        OutputFolder folder = new OutputFolder(out);
        Comparison.claim(folder);
        Machine.warnIfSlow(terminal);
        Comparison comparison;
        try (ProgressDisplay progress = new ProgressDisplay(terminal, compared.size())) {
            progress.begin("the comparison");
            comparison = new ComparisonRunner(catalog, rules, progress).run(compared, threads, terminal.command());
        }
        return terminal.show(
                folder.locked(() -> {
                    comparison.write(out);
                    return ComparisonReport.write(comparison, out);
                }),
                out);
    }

    private List<SuiteTarget> chosenTargets() {
        List<String> known = SuiteTarget.SUITE.stream().map(SuiteTarget::name).toList();
        List<String> chosen = targets.stream()
                .map(name -> Names.find(name, known)
                        .orElseThrow(() -> new InputException(
                                "the suite has no target " + Names.quote(name) + ". " + Names.advice(name, known))))
                .toList();
        return SuiteTarget.SUITE.stream()
                .filter(target -> chosen.isEmpty()
                        || chosen.contains(target.name())
                        || target.name().equals(known.get(0)))
                .toList();
    }
}
