package ergobench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ergobench.experiments.results.Environment;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.service.Backend;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point: chooses the command, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "ergobench",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        description = "Reproduces, verifies and benchmarks samplers without detailed balance.",
        sortOptions = false,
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
public final class Main {
    static final int HOLDS = 0;
    static final int DOES_NOT_HOLD = 1;
    static final int BAD_INPUT = 2;
    static final int FAILURE = 3;

    private Main() {}

    public static void main(String[] arguments) {
        Machine.chooseKernelsWhereKnown();
        System.exit(execute(Backend.LOCAL, arguments));
    }

    /** Runs a command on the standard streams, and returns its exit code. */
    public static int execute(Backend backend, String... arguments) {
        Terminal terminal = new Terminal(
                writer(System.out),
                writer(System.err),
                Boolean.getBoolean("ergobench.terminal"),
                "true".equals(System.getenv("GITHUB_ACTIONS")),
                List.of(arguments));
        return execute(terminal, backend);
    }

    static int execute(Terminal terminal, Backend backend) {
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new ReproduceCommand(terminal, backend))
                .addSubcommand(new RunCommand(terminal, backend))
                .addSubcommand(new ReportCommand(terminal))
                .addSubcommand(new ValidateCommand(terminal))
                .addSubcommand(new ListCommand(terminal))
                .addSubcommand(new CompareCommand(terminal, backend))
                .addSubcommand(new AnalyzeCommand(terminal))
                .addSubcommand(new ExactCommand(terminal))
                .addSubcommand(new FingerprintsCommand(terminal))
                .addSubcommand(new HamiltonianPathCommand(terminal))
                .addSubcommand("completion", new AutoComplete.GenerateCompletion())
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .registerConverter(Long.class, Long::parseLong)
                .setParameterExceptionHandler((e, arguments) -> misuse(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> explain(e, terminal));
        try {
            return line.execute(
                    terminal.arguments().isEmpty()
                            ? new String[] {"--help"}
                            : terminal.arguments().toArray(String[]::new));
        } catch (Error e) {
            return explain(e, terminal);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int misuse(CommandLine.ParameterException e, Terminal terminal) {
        terminal.err().println(Names.printable(String.valueOf(e.getMessage())));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.err().println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int explain(Throwable thrown, Terminal terminal) {
        if (thrown instanceof InputException || thrown instanceof InvalidPathException) {
            terminal.problem("Bad input", String.valueOf(thrown.getMessage()));
            return BAD_INPUT;
        }
        if (thrown instanceof UncheckedIOException) {
            terminal.problem(
                    "Failure",
                    thrown.getMessage()
                            + "\nFinished blocks are kept: once that is mended, the same command goes on from them.");
        } else if (thrown instanceof OutOfMemoryError) {
            terminal.problem("Failure", "Java ran out of memory. Raise -Xmx in JAVA_OPTS, or use fewer threads.");
        } else {
            terminal.problem("Failure", "This is a fault in ergobench. Please report it with the lines below.");
            thrown.printStackTrace(terminal.err());
        }
        return FAILURE;
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "ergobench " + Environment.version() + " (result format " + Manifest.FORMAT + ", numerics "
                        + Manifest.NUMERICS + ")"
            };
        }
    }
}
