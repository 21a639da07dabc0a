package ergobench.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.ProgramCode;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.study.Method;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.WholeFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Finished blocks on disk. A block's name is a digest of all that it depends on, the code included, so a stale block is
 * never found. Its file starts with a digest of the name and the content, so a damaged one is noticed.
 */
public final class BlockStore {

    private static final int DIGEST_LENGTH = 64;
    private static final ObjectInputFilter ONLY_BLOCK_RESULTS = ObjectInputFilter.Config.createFilter(
            "maxdepth=16;ergobench.core.simulation.*;ergobench.core.statistics.*;java.util.CollSer;java.util.ImmutableCollections$*;"
                    + "java.util.ArrayList;java.util.TreeMap;java.lang.Integer;java.lang.Number;java.lang.Object;!*");

    private final Path folder;
    private final Catalog catalog;
    private final boolean reuse;
    private final String code;
    private final AtomicInteger damaged = new AtomicInteger();

    /** Without {@code reuse} blocks are stored, but none is read. */
    public BlockStore(Path studyFolder, Catalog catalog, boolean reuse) {
        this(studyFolder, catalog, reuse, ProgramCode.digest());
    }

    /** {@code code} is the digest of the program, for a caller that makes many stores. */
    public BlockStore(Path studyFolder, Catalog catalog, boolean reuse, String code) {
        this.code = code;
        this.folder = studyFolder.resolve(OutputFolder.BLOCKS);
        this.catalog = catalog;
        this.reuse = reuse;
    }

    String key(Job job) {
        List<Method> method = List.of(job.method());
        return Digests.of(code + catalog.plugInsOf(method) + Manifest.definition(method) + job.seed());
    }

    int damaged() {
        return damaged.get();
    }

    Optional<BlockResult> find(String key, Block block) {
        Path file = file(key, block);
        if (!reuse || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] digest = in.readNBytes(DIGEST_LENGTH);
            byte[] content = in.readAllBytes();
            if (Arrays.equals(digest, seal(file, content))) {
                ObjectInputStream objects = new ObjectInputStream(new ByteArrayInputStream(content));
                objects.setObjectInputFilter(ONLY_BLOCK_RESULTS);
                return Optional.of((BlockResult) objects.readObject());
            }
        } catch (IOException | ClassNotFoundException | ClassCastException unreadable) {
            // Counted as damaged below, and computed again.
        }
        damaged.incrementAndGet();
        return Optional.empty();
    }

    void keep(String key, Block block, BlockResult result) {
        Path file = file(key, block);
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (ObjectOutputStream objects = new ObjectOutputStream(content)) {
            objects.writeObject(result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] bytes = content.toByteArray();
        WholeFiles.write(
                file,
                ByteBuffer.allocate(DIGEST_LENGTH + bytes.length)
                        .put(seal(file, bytes))
                        .put(bytes)
                        .array());
    }

    private Path file(String key, Block block) {
        return folder.resolve(key.substring(0, 32) + "-" + block.firstReplica() + ".block");
    }

    private static byte[] seal(Path file, byte[] content) {
        return Digests.of(file.getFileName() + Digests.of(content)).getBytes(UTF_8);
    }
}
