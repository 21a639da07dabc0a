package ergobench.cluster;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.python.Interpreter;
import ergobench.experiments.python.PythonFile;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plug-ins of the command line, carried to the executors, which share no files with the driver. */
final class PlugInFiles implements Serializable {
    private final ArrayList<String> arguments;

    /** For each argument that is a file: that file and those in its folder that it needs, by their paths from there. */
    private final HashMap<String, Map<String, byte[]>> folders = new HashMap<>();

    private final ArrayList<String> digestsOnTheDriver;
    private final @Nullable String pythonOnTheDriver;
    private transient @Nullable Catalog catalog;

    PlugInFiles(List<String> arguments, Catalog onTheDriver) {
        this.arguments = new ArrayList<>(new LinkedHashSet<>(arguments));
        digestsOnTheDriver = new ArrayList<>(digestsOf(onTheDriver));
        pythonOnTheDriver = onTheDriver.interpreter().orElse(null);
        for (String file : this.arguments.stream().filter(PlugIns::isFile).toList()) {
            Path path = Path.of(file).toAbsolutePath().normalize();
            List<Path> needed = PlugIns.isPython(file)
                    ? new PythonFile(path, Interpreter.ofThisMachine()).sources()
                    : List.of(path);
            folders.put(file, contents(needed, requireNonNull(path.getParent())));
        }
    }

    private static Map<String, byte[]> contents(List<Path> files, Path folder) {
        Map<String, byte[]> contents = new HashMap<>();
        for (Path file : files.stream().filter(each -> each.startsWith(folder)).toList()) {
            try {
                contents.put(folder.relativize(file).toString(), Files.readAllBytes(file));
            } catch (IOException e) {
                throw TextFiles.unreadable(file, e);
            }
        }
        return contents;
    }

    /** Why they cannot run on this executor, if they cannot. */
    Optional<String> obstacle() throws IOException {
        try {
            catalog();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Loaded once in each executor. */
    synchronized Catalog catalog() throws IOException {
        if (catalog == null) {
            List<String> local = new ArrayList<>();
            for (String argument : arguments) {
                local.add(folders.containsKey(argument) ? unpack(argument, folders.get(argument)) : argument);
            }
            catalog = requireTheDriversOwn(PlugIns.load(local));
        }
        return catalog;
    }

    /** Its blocks are stored under the driver's digests. */
    private Catalog requireTheDriversOwn(Catalog loaded) {
        if (pythonOnTheDriver != null && !digestsOf(loaded).equals(digestsOnTheDriver)) {
            String python = loaded.interpreter().orElseThrow();
            throw new InputException(
                    python.equals(pythonOnTheDriver)
                            ? "a plug-in reads other files there than on the driver. Keep its data in its folder, and find that from __file__"
                            : "they have " + python + ", and the driver has " + pythonOnTheDriver);
        }
        return loaded;
    }

    private static List<String> digestsOf(Catalog catalog) {
        return catalog.plugIns().stream()
                .filter(part -> part.interpreter().isPresent())
                .flatMap(part -> part.codeDigest().stream())
                .toList();
    }

    private static String unpack(String argument, Map<String, byte[]> contents) throws IOException {
        Path folder = Files.createTempDirectory("plugin");
        for (Map.Entry<String, byte[]> each : contents.entrySet()) {
            Path file = folder.resolve(each.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, each.getValue());
        }
        try (Stream<Path> written = Files.walk(folder)) {
            written.forEach(path -> path.toFile().deleteOnExit());
        }
        return folder.resolve(Path.of(argument).getFileName()).toString();
    }
}
