package ergobench.experiments.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import ergobench.experiments.study.Study;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.IORunnable;

/** The folder that {@code --out} names. It keeps runs from one another, and the user's own files from all of them. */
public record OutputFolder(Path path) {
    /** Every page has this near its top, and a file without it is never replaced. */
    public static final String SIGNATURE = "Written by ergobench";

    /** The folder for stored blocks, inside that of a study. */
    public static final String BLOCKS = "blocks";

    private static final List<String> PAGES = List.of("index.html", "summary.md", "junit.xml");

    public Path folderOf(Study study) {
        return path.resolve(study.name());
    }

    /** Refuses, before any work, a folder where results would replace something else. */
    public void claim(List<Study> studies) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InputException(path + " is a file. Give --out a folder");
        }
        PAGES.forEach(page -> requireOurs(path.resolve(page), SIGNATURE));
        Set<String> names = new HashSet<>();
        for (Study study : studies) {
            String name = study.name();
            if (name.startsWith(".") || name.isEmpty() || PAGES.contains(name)) {
                throw new InputException("a study cannot be named " + Names.quote(name)
                        + ", since its folder would be hidden, or in the way of the report. Rename its file");
            }
            if (!names.add(name.toLowerCase(Locale.ROOT))) {
                throw new InputException(
                        "two studies are named " + Names.quote(name)
                                + ", and their results would share a folder. A study is named after its file, wherever that lies, so rename one of the files");
            }
            Path folder = folderOf(study);
            if (Files.exists(folder) && !isOurs(folder)) {
                throw inTheWay(folder);
            }
            DrawFiles.namesIn(study).values().forEach(file -> requireOurs(folder.resolve(file), DrawFiles.SIGNATURE));
            if (!study.tunings().isEmpty() || study.methods().stream().anyMatch(method -> method.accuracy() != null)) {
                Table.WHEN_NEEDED.forEach(table -> requireOurs(folder.resolve(table.file()), table.header()));
            }
            if (holdsResults(folder)) {
                Json.requireReadable(folder.resolve(Results.MANIFEST), Manifest.FORMAT);
            }
        }
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
        } catch (IOException e) {
            throw new InputException("cannot make the folder " + path + ": " + TextFiles.reason(e), e);
        }
    }

    /** Whether an earlier run has kept blocks or finished searches in the folder of a study or a comparison. */
    public static boolean holdsEarlierWork(Path folder) {
        return !list(folder.resolve(BLOCKS)).isEmpty();
    }

    /** The folders that hold a study's results, by name. */
    public List<Path> studyFolders() {
        return list(path).stream().filter(OutputFolder::holdsResults).sorted().toList();
    }

    /** The same, where there must be some. */
    public List<Path> requireStudies() {
        List<Path> folders = studyFolders();
        if (folders.isEmpty()) {
            throw new InputException(
                    path
                            + (Files.exists(path.resolve(Results.MANIFEST))
                                    ? " is one study's folder. Give the folder above it"
                                    : " holds no results. Give the folder that --out named. After --shard, run the same command without it first"));
        }
        return folders;
    }

    public void store(Results results, DrawFiles draws) {
        Path folder = folderOf(results.study());
        locked(() -> {
            Table.of(results.measurements()).stream()
                    .filter(Table.WHEN_NEEDED::contains)
                    .forEach(table -> requireOurs(folder.resolve(table.file()), table.header()));
            draws.publish(results.measurements(), studyStoredIn(folder));
            results.write(folder);
            return results;
        });
    }

    private static Optional<Study> studyStoredIn(Path folder) {
        try {
            return holdsResults(folder)
                    ? Optional.of(StoredManifest.read(folder.resolve(Results.MANIFEST))
                            .study())
                    : Optional.empty();
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    /** Runs {@code work} while no other process writes results or pages here. Without locks it runs all the same, since every file appears whole. */
    public <T> T locked(Supplier<T> work) {
        return withTheLockFile(channel -> {
            succeeds(channel::lock);
            return work.get();
        });
    }

    /** Some network file systems have none. A folder that cannot be written is found out here too. */
    public boolean hasLocks() {
        return withTheLockFile(channel -> succeeds(channel::tryLock));
    }

    private static boolean succeeds(IORunnable locking) {
        try {
            locking.run();
            return true;
        } catch (IOException noLocks) {
            return false;
        }
    }

    private <T> T withTheLockFile(Function<FileChannel, T> work) {
        try (FileChannel channel = FileChannel.open(
                path.resolve(".ergobench.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return work.apply(channel);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + path + ": " + TextFiles.reason(e), e);
        }
    }

    private static boolean holdsResults(Path folder) {
        return startsWithText(folder.resolve(Results.MANIFEST), "\"numerics\"");
    }

    private static boolean isOurs(Path folder) {
        Path blocks = folder.resolve(BLOCKS);
        return Files.isDirectory(folder)
                && (holdsResults(folder)
                        || list(blocks).stream()
                                .anyMatch(file -> file.toString().endsWith(".block"))
                        || list(folder).stream()
                                .noneMatch(file -> file.toString().matches("(?s).*\\.(csv|json|png|svg)")));
    }

    private static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        } catch (IOException e) {
            throw TextFiles.unreadable(folder, e);
        }
    }

    /** Whether the file has this text near its top. */
    static boolean startsWithText(Path file, String text) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1200), UTF_8).contains(text);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static InputException inTheWay(Path file) {
        return new InputException(
                file + " is in the way, and ergobench did not write it. Move it, or choose another folder with --out");
    }

    /** Refuses a file that exists and lacks this text near its top. */
    public static void requireOurs(Path file, String signature) {
        if (Files.exists(file) && !startsWithText(file, signature)) {
            throw inTheWay(file);
        }
    }

    /** For a file of earlier results, which would mislead. Its signature vouches for its {@code companions} too. */
    public static void removeIfOurs(Path file, String signature, Path... companions) {
        try {
            if (startsWithText(file, signature)) {
                for (Path companion : companions) {
                    Files.deleteIfExists(companion);
                }
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + file + ": " + TextFiles.reason(e), e);
        }
    }
}
