package ergobench.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import ergobench.experiments.catalog.ProgramCode;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.text.WholeFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Finished tasks on disk. A file is named by a digest of its task's key and of the program's code, so a stale one is never found. Its
 * first line is a digest of the name and the rest, so a damaged one is noticed. The baselines' results on the suite have the same bits
 * on every machine, and so ship with the program.
 */
public final class Store {
    private static final int SEAL_LENGTH = 65;

    private final Path folder;
    private final boolean reuse;
    private final String code;
    private final Map<String, String> shipped;
    private final AtomicInteger reused = new AtomicInteger();
    private final AtomicInteger damaged = new AtomicInteger();

    private Store(Path folder, boolean reuse, String code, Map<String, String> shipped) {
        this.folder = folder;
        this.reuse = reuse;
        this.code = code;
        this.shipped = shipped;
    }

    /** In the folder of a study or a comparison. Without {@code reuse} results are kept, but none is read. */
    public static Store in(Path out, boolean reuse) {
        return new Store(out.resolve(OutputFolder.BLOCKS), reuse, ProgramCode.digest(), Map.of());
    }

    public Store withTheShippedResults() {
        return reuse ? new Store(folder, reuse, code, shippedByKey()) : this;
    }

    public static Map<String, String> shippedByKey() {
        return TextFiles.resource("baselines/results.jsonl")
                .orElseThrow()
                .lines()
                .collect(Collectors.toMap(line -> Encoding.Line.parse(line).definition(), line -> line));
    }

    public boolean ships(Task<?> task) {
        return shipped.containsKey(task.key());
    }

    /** Whether it will probably need no work. */
    public boolean holds(Task<?> task) {
        return ships(task) || (reuse && Files.isRegularFile(fileOf(task)));
    }

    /** Finds the result, or else does the work and keeps its result in place of its parts. */
    public <T> T obtain(Task<T> task, Progress progress) {
        Optional<T> found = find(task);
        if (found.isPresent()) {
            reused.incrementAndGet();
            progress.advance(task.seconds(), false);
            return found.get();
        }
        Path parts = folder.resolve(nameOf(task));
        T result = task.work().apply(new Store(parts, reuse, code, Map.of()), progress);
        byte[] content = task.encoding().write().apply(result);
        WholeFiles.write(fileOf(task), ArrayUtils.addAll(seal(task, content), content));
        FileUtils.deleteQuietly(parts.toFile());
        return result;
    }

    public int reused() {
        return reused.get();
    }

    public int damaged() {
        return damaged.get();
    }

    private <T> Optional<T> find(Task<T> task) {
        if (!holds(task)) {
            return Optional.empty();
        }
        String line = shipped.get(task.key());
        if (line != null) {
            return Optional.of(task.encoding().read().apply(line.getBytes(UTF_8)));
        }
        try (InputStream in = Files.newInputStream(fileOf(task))) {
            byte[] seal = in.readNBytes(SEAL_LENGTH);
            byte[] content = in.readAllBytes();
            if (Arrays.equals(seal, seal(task, content))) {
                return Optional.of(task.encoding().read().apply(content));
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            // Counted as damaged below, and computed again.
        }
        damaged.incrementAndGet();
        return Optional.empty();
    }

    private String nameOf(Task<?> task) {
        return Digests.of(code + task.key()).substring(0, 32);
    }

    private Path fileOf(Task<?> task) {
        return folder.resolve(nameOf(task) + task.encoding().ending());
    }

    private byte[] seal(Task<?> task, byte[] content) {
        return (Digests.of(nameOf(task) + Digests.of(content)) + "\n").getBytes(UTF_8);
    }
}
