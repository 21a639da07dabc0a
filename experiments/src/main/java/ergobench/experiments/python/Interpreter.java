package ergobench.experiments.python;

import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The user's Python, and how the adapter is started in it.
 *
 * @param patience the seconds that Python may take for one transition, step or call of a target, or to load a file
 */
public record Interpreter(String command, int patience) {
    static final String COMMAND = "ERGOBENCH_PYTHON";
    static final String PATIENCE = "ERGOBENCH_PYTHON_SECONDS";

    private static final int USUAL_PATIENCE = 60;

    /** Each worker has a child of its own. More threads in those would only contend, and could change the order of a sum. */
    private static final List<String> THREADS_OF_LIBRARIES =
            List.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS");

    private static final List<String> ADAPTER = List.of(
            "start.py",
            "ergobench_adapter/__init__.py",
            "ergobench_adapter/describing.py",
            "ergobench_adapter/faults.py",
            "ergobench_adapter/integrators.py",
            "ergobench_adapter/loading.py",
            "ergobench_adapter/samplers.py",
            "ergobench_adapter/serving.py",
            "ergobench_adapter/wire.py");

    public static Interpreter ofThisMachine() {
        Map<String, String> environment = System.getenv();
        String command = environment.getOrDefault(COMMAND, "");
        String seconds = environment.getOrDefault(PATIENCE, "");
        if (!seconds.matches("|[1-9]\\d{0,7}")) {
            throw new InputException(PATIENCE + " must be a whole number of seconds, and not " + Names.quote(seconds));
        }
        return new Interpreter(
                command.isEmpty() ? "python3" : command,
                seconds.isEmpty() ? USUAL_PATIENCE : Integer.parseInt(seconds));
    }

    /** Results depend on it as they do on the program's classes. */
    static String textOfTheAdapter() {
        return ADAPTER.stream().map(Interpreter::textOf).collect(Collectors.joining());
    }

    private static String textOf(String module) {
        return TextFiles.resource("python/" + module).orElseThrow();
    }

    /** Copies the adapter out of the jar, for as long as this process lives. Returns the script that starts it. */
    static Path unpackTheAdapter() {
        try {
            Path folder = Files.createTempDirectory("ergobench");
            folder.toFile().deleteOnExit();
            Files.createDirectory(folder.resolve("ergobench_adapter")).toFile().deleteOnExit();
            for (String module : ADAPTER) {
                Files.writeString(folder.resolve(module), textOf(module))
                        .toFile()
                        .deleteOnExit();
            }
            return folder.resolve(ADAPTER.get(0));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to the folder for temporary files: " + TextFiles.reason(e), e);
        }
    }

    Process start(Path adapter, Path file) throws IOException {
        // Python is to write no compiled modules beside the user's, and to hold back nothing that is printed.
        ProcessBuilder builder = new ProcessBuilder(command, "-B", "-u", adapter.toString(), file.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        THREADS_OF_LIBRARIES.forEach(name -> builder.environment().putIfAbsent(name, "1"));
        // Otherwise a set of strings has another order in each process.
        builder.environment().put("PYTHONHASHSEED", "0");
        return builder.start();
    }

    /** {@code trouble} follows the interpreter's name. */
    InputException unfit(Path file, String trouble) {
        return new InputException(file + " needs Python 3.9 or newer with NumPy, but " + Names.quote(command) + " "
                + trouble + ". Install them, or set " + COMMAND + " to an interpreter that has NumPy");
    }
}
