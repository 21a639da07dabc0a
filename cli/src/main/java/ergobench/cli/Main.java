package ergobench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ergobench.experiments.python.PythonException;
import ergobench.experiments.results.Environment;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.service.Backend;
import ergobench.experiments.text.InputException;
import java.io.IOError;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The entry point: chooses the command, and turns whatever goes wrong into a message and an exit code. */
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
        CommandLine line = new CommandLine(new Commands(terminal, backend))
                .addSubcommand(method("reproduce"))
                .addSubcommand(method("run"))
                .addSubcommand(method("report"))
                .addSubcommand(new ValidateCommand(terminal))
                .addSubcommand(new ListCommand(terminal))
                .addSubcommand(new CompareCommand(terminal, backend))
                .addSubcommand(new AnalyzeCommand(terminal))
                .addSubcommand(method("exact"))
                .addSubcommand(method("fingerprints"))
                .addSubcommand(method("hamiltonianPath"))
                .addSubcommand("completion", new AutoComplete.GenerateCompletion())
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .registerConverter(Long.class, Long::parseLong)
                .setParameterExceptionHandler((e, arguments) -> misuse(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> explain(unwrapped(e), terminal));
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

    /** They are added one by one, since picocli would list them by the alphabet. */
    private static Method method(String name) {
        return CommandLine.getCommandMethods(Commands.class, name).get(0);
    }

    private static int misuse(CommandLine.ParameterException e, Terminal terminal) {
        terminal.warn(String.valueOf(e.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.err().println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    /** picocli wraps an Error that a method of {@link Commands} throws, such as running out of memory. */
    private static Throwable unwrapped(Exception e) {
        return e instanceof CommandLine.ExecutionException && e.getCause() instanceof Error error ? error : e;
    }

    private static int explain(Throwable thrown, Terminal terminal) {
        if (thrown instanceof InputException
                || thrown instanceof PythonException
                || thrown instanceof InvalidPathException) {
            terminal.problem("Bad input", String.valueOf(thrown.getMessage()));
            return BAD_INPUT;
        }
        if (thrown instanceof UncheckedIOException || thrown instanceof IOError) {
            Throwable told = thrown instanceof IOError ? Objects.requireNonNullElse(thrown.getCause(), thrown) : thrown;
            terminal.problem(
                    "Failure",
                    told.getMessage()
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
