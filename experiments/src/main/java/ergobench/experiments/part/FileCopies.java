package ergobench.experiments.part;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A plug-in is given a copy of its file, made from the bytes that were digested. So an edit during a run reaches no block, and a
 * machine that shares no files with the study's has the same input.
 */
public final class FileCopies {
    /** They last as long as the process, since any block may still read them. */
    private static final Map<Value.File, Path> COPIES = new ConcurrentHashMap<>();

    private FileCopies() {}

    public static Path of(Value.File file) {
        return COPIES.compute(file, (any, earlier) -> earlier != null && Files.exists(earlier) ? earlier : write(file));
    }

    /** The copy keeps the file's name, whose ending may tell its format. */
    private static Path write(Value.File file) {
        try {
            Path folder = Files.createTempDirectory("ergobench");
            folder.toFile().deleteOnExit();
            Path copy = folder.resolve(file.name().replaceFirst("(?s).*[/\\\\]", ""));
            copy.toFile().deleteOnExit();
            return Files.write(copy, requireNonNull(file.content()));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot copy " + file.name() + " to the folder for temporary files: " + TextFiles.reason(e), e);
        }
    }
}
