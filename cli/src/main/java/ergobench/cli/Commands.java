package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.Keys;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.reference.ExactTable;
import ergobench.experiments.reference.ReferenceSolver;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.results.Results;
import ergobench.experiments.service.Backend;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.study.Study;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Fingerprints;
import ergobench.reports.page.Part;
import ergobench.reports.ranking.ComparisonReport;
import ergobench.reports.summary.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program as its help shows it, with the commands that take a few lines. Each of the others has a class. */
@Command(
        name = "ergobench",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        description = "Reproduces, verifies and benchmarks samplers without detailed balance.",
        sortOptions = false,
        addMethodSubcommands = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:every check holds",
            "1:a check does not hold, or a run diverged",
            "2:bad input or usage",
            "3:anything else"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  ergobench reproduce --quick",
            "  ergobench run my-study.yaml --out results",
            "  ergobench compare MyScheme.java",
            "  ergobench analyze chain-1.csv chain-2.csv"
        })
record Commands(Terminal terminal, Backend backend) {
    static final String STUDY = "A YAML file, or the name of a built-in study.";
    static final String STUDIES =
            "A YAML file, a pattern such as 'studies/**/*.yaml', or the name of a built-in study.";

    @Command(
            description = "Run the paper's studies.",
            footer = {"  ergobench reproduce --quick", "  ergobench reproduce --all --out paper"})
    int reproduce(
            @Option(names = "--all", description = "Add the studies for the paper's other claims.") boolean all,
            @Mixin RunOptions options) {
        return options.run(
                all ? Keys.join(BuiltInStudies.PAPER, BuiltInStudies.FURTHER) : BuiltInStudies.PAPER,
                terminal,
                backend);
    }

    @Command(
            description = "Run studies, check them and write the report.",
            footer = {"  ergobench run my-study.yaml --out results", "  ergobench run double-well --seed 7 --threads 1"
            })
    int run(
            @Parameters(paramLabel = "STUDY", arity = "1..*", description = STUDIES) List<String> studies,
            @Mixin RunOptions options) {
        return options.run(studies, terminal, backend);
    }

    @Command(description = "Check and report again from stored results.", footer = "  ergobench report out")
    int report(
            @Parameters(paramLabel = "DIR", description = "The folder that --out named.") Path folder,
            @Mixin PlugInOption plugIns) {
        OutputFolder out = new OutputFolder(folder);
        Optional<Comparison> comparison = Comparison.read(folder);
        if (comparison.isEmpty()) {
            out.requireStudies();
        }
        out.claim(List.of());
        return comparison.isPresent()
                ? terminal.show(out.locked(() -> ComparisonReport.write(comparison.get(), folder)), folder)
                : reportStudies(out, plugIns.catalog(terminal), terminal, List.of());
    }

    /** The parts that are {@code shown} already are not printed again. */
    static int reportStudies(OutputFolder out, Catalog catalog, Terminal terminal, List<List<Part>> shown) {
        Report report = out.locked(() -> Report.write(
                out, folder -> ReferenceSolver.complete(Results.read(folder), catalog), StudyInput::shipped));
        for (Assessment assessment : report.assessments()) {
            for (Assessment.Finding finding : assessment.notHolding()) {
                terminal.annotate(assessment.study().name() + ": " + finding.name(), finding.detail());
            }
        }
        report.unreadable().forEach(folder -> terminal.problem("Unreadable results", folder.cause()));
        return terminal.show(report.page().without(shown), out.path());
    }

    @Command(
            description = "Print a study's exact answers as a file of references.",
            footer = "  ergobench exact double-well")
    void exact(@Parameters(paramLabel = "STUDY", description = STUDY) String name, @Mixin PlugInOption plugIns) {
        Catalog catalog = plugIns.catalog(terminal);
        Study study = new StudyLoader(catalog, false).load(name);
        terminal.print(
                terminal.out(),
                ExactTable.of(study, catalog, refusal -> terminal.print(terminal.err(), refusal + "\n")));
    }

    /** For the project's own script, which stores what this prints. */
    @Command(hidden = true, description = "Print the fingerprints of stored results.")
    void fingerprints(@Parameters(paramLabel = "DIR", arity = "1..*") List<Path> folders) {
        List<Manifest> manifests = folders.stream()
                .flatMap(folder -> new OutputFolder(folder).requireStudies().stream())
                .map(study -> Results.read(study).manifest())
                .toList();
        terminal.out().print(Fingerprints.table(manifests));
    }

    /** For the same script. */
    @Command(
            name = "hamiltonian-path",
            hidden = true,
            description = "Print the path that the study hamiltonian-limit tends to.")
    void hamiltonianPath() {
        Catalog catalog = Catalog.builtIn();
        Study study = new StudyLoader(catalog, false).builtIn("hamiltonian-limit");
        terminal.out().print(ExactTable.hamiltonianPath(study.methods().get(0), catalog));
    }
}
