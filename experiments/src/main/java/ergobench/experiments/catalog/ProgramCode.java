package ergobench.experiments.catalog;

import ergobench.core.api.Potential;
import ergobench.exact.Quadrature;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Identifies the code that computes blocks, so that a stored block never outlives a change to it. */
public final class ProgramCode {
    private ProgramCode() {}

    /** Of the classes of all the modules that compute. Their resources, such as the built-in studies, do not count. */
    public static String digest() {
        try {
            StringBuilder digests = new StringBuilder();
            for (Path location : locations()) {
                digests.append(digest(location));
            }
            return Digests.of(digests.toString());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the program's own code: " + TextFiles.reason(e), e);
        }
    }

    /** This module, and each of ours that it uses. The others only show what these have stored. */
    static List<Path> locations() {
        return Stream.of(Potential.class, Quadrature.class, ProgramCode.class)
                .map(ProgramCode::locationOf)
                .toList();
    }

    /** Of the classes in a folder or a jar. */
    public static String digest(Path location) throws IOException {
        if (!Files.isDirectory(location)) {
            try (FileSystem jar = FileSystems.newFileSystem(location)) {
                return digest(jar.getPath("/"));
            }
        }
        StringBuilder digests = new StringBuilder();
        try (Stream<Path> files = Files.walk(location)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".class"))
                    .sorted(Comparator.comparing(each -> each.toString().replace('\\', '/')))
                    .toList()) {
                digests.append(Digests.of(Files.readAllBytes(file)));
            }
        }
        return digests.toString();
    }

    static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
