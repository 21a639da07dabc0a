package ergobench.cluster;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plug-ins of the command line, carried to the executors, which share no files with the driver. */
final class PlugInFiles implements Serializable {
    private final ArrayList<String> arguments;
    private final HashMap<String, byte[]> contents = new HashMap<>();
    private transient @Nullable Catalog catalog;

    private PlugInFiles(List<String> arguments) {
        this.arguments = new ArrayList<>(new LinkedHashSet<>(arguments));
    }

    static PlugInFiles read(List<String> arguments) {
        PlugInFiles files = new PlugInFiles(arguments);
        for (String file : arguments.stream().filter(PlugIns::isFile).toList()) {
            try {
                files.contents.put(file, Files.readAllBytes(Path.of(file)));
            } catch (IOException e) {
                throw TextFiles.unreadable(Path.of(file), e);
            }
        }
        return files;
    }

    /** Loaded once in each executor. */
    synchronized Catalog catalog() throws IOException {
        if (catalog == null) {
            List<String> local = new ArrayList<>();
            for (String argument : arguments) {
                local.add(contents.containsKey(argument) ? unpack(argument, contents.get(argument)) : argument);
            }
            catalog = PlugIns.load(local);
        }
        return catalog;
    }

    private static String unpack(String name, byte[] content) throws IOException {
        Path file = Files.write(Files.createTempFile("plugin", name.substring(name.lastIndexOf('.'))), content);
        file.toFile().deleteOnExit();
        return file.toString();
    }
}
