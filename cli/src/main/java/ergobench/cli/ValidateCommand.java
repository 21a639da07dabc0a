package ergobench.cli;

import static java.util.Objects.requireNonNull;

import ergobench.core.model.Coordinates;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.Value;
import ergobench.experiments.run.Job;
import ergobench.experiments.run.Plan;
import ergobench.experiments.run.Shard;
import ergobench.experiments.service.Backend;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Part;
import ergobench.reports.page.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Find the mistakes in studies, and say what a run would do and cost.",
        footer = "  ergobench validate my-study.yaml")
final class ValidateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "STUDY", arity = "1..*", description = Commands.STUDIES)
    private List<String> studies = new ArrayList<>();

    @Option(names = "--quick", description = "Describe the quick settings.")
    private boolean quick;

    @Mixin
    private ThreadsOption threadsOption = new ThreadsOption();

    @Mixin
    private PlugInOption plugIns = new PlugInOption();

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugIns.catalog(terminal);
        int threads = threadsOption.count();
        for (StudyRun run : StudyRun.prepare(
                terminal.expand(studies),
                StudyInput.loader(catalog, quick, null),
                catalog,
                threads,
                Backend.LOCAL.computesHere())) {
            Study study = run.plan().study();
            Part heading = new Part.Subheading(study.name() + " is valid: " + study.title());
            terminal.print(
                    terminal.out(), PlainText.of(List.of(heading, runs(run.plan(), catalog), cost(run, threads))));
            terminal.print(terminal.out(), StudyInput.warnings(study, catalog));
            study.data().forEach(data -> terminal.print(terminal.out(), describe(data)));
        }
        return Main.HOLDS;
    }

    private static Part runs(Plan plan, Catalog catalog) {
        Stream<Part.Row> jobs = plan.jobs().stream().map(job -> row(job, catalog));
        Stream<Part.Row> searches = plan.study().tunings().stream().map(tuning -> row(tuning, catalog));
        return Part.Table.of(
                "Method|Coordinates|Run|Replicas|dt|Steps|Blocks",
                Stream.concat(jobs, searches).toList());
    }

    private static Part cost(StudyRun run, int threads) {
        Plan plan = run.plan();
        Study study = plan.study();
        double busyThreads =
                (double) Math.min(threads, plan.blocks() + study.tunings().size());
        return new Part.Paragraph("Checks: " + study.checks().size() + ". Claims: "
                + study.claims().size() + ". Seed " + study.seed() + ". " + Numbers.brief(plan.coordinateSteps(), 2)
                + " coordinate-steps: roughly " + Numbers.duration(run.seconds(Shard.ALL, true) / busyThreads) + " on "
                + threads + " threads.");
    }

    private static String describe(Value.Data data) {
        String columns = String.join(", ", requireNonNull(data.columns()).keySet());
        return Names.printable(data.file()) + ": " + Numbers.count(data.rows()) + " rows of " + columns + ".\n";
    }

    private static Part.Row row(Tuning tuning, Catalog catalog) {
        Method first = tuning.first();
        return Part.Row.of(
                first.name(),
                coordinates(first, catalog),
                "tuning",
                "–",
                "from " + Numbers.brief(first.dt(), 6),
                "–",
                "–");
    }

    private static String coordinates(Method method, Catalog catalog) {
        Coordinates coordinates = catalog.model(method.target()).coordinates();
        return coordinates instanceof Coordinates.Named named
                ? named.describe()
                : Numbers.count(coordinates.dimension());
    }

    private static Part.Row row(Job job, Catalog catalog) {
        Method method = job.method();
        return Part.Row.of(
                method.name(),
                coordinates(method, catalog),
                Names.of(job.phase()),
                Numbers.count(method.replicas()),
                Numbers.brief(method.dt(), 6),
                Numbers.count(job.steps()),
                Numbers.count(job.blocks().size()));
    }
}
