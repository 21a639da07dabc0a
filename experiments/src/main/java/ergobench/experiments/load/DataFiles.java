package ergobench.experiments.load;

import ergobench.experiments.part.Value;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.yaml.Field;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads {@code data: {file, formula}}, and the tables that it names. Each is read once, however many methods use it. */
final class DataFiles {
    private record Request(String file, String formula) {}

    private final UnaryOperator<String> textOf;
    private final Map<Request, Value.Data> read = new HashMap<>();
    private final Map<Request, InputException> refused = new HashMap<>();

    private DataFiles(UnaryOperator<String> textOf) {
        this.textOf = textOf;
    }

    static DataFiles beside(Path study) {
        return new DataFiles(name -> textBeside(study, name, Limits.DATA_BYTES));
    }

    /** Those of the studies that ship with the program. */
    static DataFiles builtIn() {
        return new DataFiles(name -> TextFiles.resource("studies/" + name).orElseThrow());
    }

    /** A file that a study names lies beside the study. */
    static String textBeside(Path study, String name, int mostBytes) {
        Path file = study.resolveSibling(name.replace('\\', '/'));
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + ": not a plain file");
        }
        return TextFiles.read(file, mostBytes);
    }

    /** Empty after a problem. */
    Optional<Value> read(Field field) {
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
                refused.put(request, new InputException(String.valueOf(e.getMessage()), e));
            }
        }
        Optional.ofNullable(refused.get(request))
                .ifPresent(e -> field.get("file").complain(String.valueOf(e.getMessage())));
        return Optional.ofNullable(read.get(request));
    }
}
