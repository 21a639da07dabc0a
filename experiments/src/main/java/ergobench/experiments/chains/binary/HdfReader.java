package ergobench.experiments.chains.binary;

import ergobench.experiments.chains.reader.ChainFile;
import ergobench.experiments.chains.reader.ChainReader;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Numbers;
import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.function.IOFunction;

/** A format that is kept in an HDF5 file, and is known by its groups. */
abstract class HdfReader implements ChainReader {
    private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";

    abstract boolean recognises(HdfFile file);

    abstract ChainFile read(HdfFile file, ReadOptions options, ArrayChains chains) throws IOException;

    @Override
    public final boolean recognises(Path file) {
        return ArrayChains.startsWith(file, SIGNATURE) && within(file, this::recognises);
    }

    @Override
    public final ChainFile read(Path file, ReadOptions options) {
        options.refuseAxes(file);
        return within(file, opened -> read(opened, options, new ArrayChains(file, options)));
    }

    /** jhdf believes what a file says, so damage can show as any exception. */
    private static <T> T within(Path path, IOFunction<HdfFile, T> work) {
        try (HdfFile file = new HdfFile(path)) {
            long promised = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
            if (promised > Files.size(path)) {
                throw new IOException(
                        "it has " + Numbers.count(Files.size(path)) + " bytes of " + Numbers.count(promised));
            }
            return work.apply(file);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw ArrayChains.damaged(path, e);
        }
    }

    /** Links are not followed, since they may lead to other files. */
    static <T extends Node> Map<String, T> childrenOf(Group group, Class<T> kind) {
        Map<String, T> children = new TreeMap<>();
        group.getChildren().forEach((name, node) -> {
            if (kind.isInstance(node)) {
                children.put(name, kind.cast(node));
            }
        });
        return children;
    }
}
