package ergobench.experiments.load;

import ergobench.experiments.load.table.DataTable;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.yaml.Field;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads the tables under {@code data: {file, formula}}, and the files that plug-ins are given. Each is read once, however many methods use it. */
public final class DataFiles {
    private record Request(String file, String formula) {}

    private final Path study;
    private final UnaryOperator<String> textOf;
    private final Map<Request, Value.Data> read = new HashMap<>();
    private final Map<Request, String> refused = new HashMap<>();
    private final Map<String, Value.File> files = new HashMap<>();

    private DataFiles(Path study, UnaryOperator<String> textOf) {
        this.study = study;
        this.textOf = textOf;
    }

    static DataFiles beside(Path study) {
        return new DataFiles(study, name -> TextFiles.readWhatIsPlain(pathBeside(study, name), Limits.DATA_BYTES));
    }

    /** Those of the studies that ship with the program. They use no plug-in. */
    static DataFiles builtIn() {
        return new DataFiles(
                Path.of(""), name -> TextFiles.resource("studies/" + name).orElseThrow());
    }

    public static String textBeside(Path study, String name, int mostBytes) {
        return TextFiles.read(pathBeside(study, name), mostBytes);
    }

    /** A file that a study names lies beside the study. */
    private static Path pathBeside(Path study, String name) {
        Path file = study.resolveSibling(name.replace('\\', '/'));
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + ": not a plain file");
        }
        return file;
    }

    /** For a parameter of the type {@code Path}. Empty after a problem. */
    public Optional<Value> file(Field field) {
        String name = field.text();
        try {
            return name.isEmpty()
                    ? Optional.empty()
                    : Optional.of(files.computeIfAbsent(name, any -> read(pathBeside(study, name), name)));
        } catch (InputException | InvalidPathException e) {
            field.complain(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Its bytes as they are, since only the plug-in knows their meaning. */
    public static Value.File read(Path file, String name) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = TextFiles.bytes(in, file, Limits.DATA_BYTES);
            return new Value.File(name, Digests.of(content), content);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Empty after a problem. */
    public Optional<Value> read(Field field) {
        field.allowOnly(Keys.DATA);
        if (!field.isMapping()) {
            return Optional.empty();
        }
        Request request =
                new Request(field.get("file").text(), field.get("formula").text());
        if (request.file.isEmpty() || request.formula.isEmpty()) {
            return Optional.empty();
        }
        if (!read.containsKey(request) && !refused.containsKey(request)) {
            try {
                String text = textOf.apply(request.file);
                read.put(request, DataTable.read(request.file, text, request.formula));
            } catch (InputException | InvalidPathException e) {
                refused.put(request, String.valueOf(e.getMessage()));
            }
        }
        Optional.ofNullable(refused.get(request)).ifPresent(field.get("file")::complain);
        return Optional.ofNullable(read.get(request));
    }
}
