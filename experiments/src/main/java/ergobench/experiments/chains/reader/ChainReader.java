package ergobench.experiments.chains.reader;

import java.nio.file.Path;

/** One format of files of chains. */
public interface ChainReader {
    /** Whether the file is in this format. It must not use up the start of a pipe, which the next reader needs. */
    boolean recognises(Path file);

    /** Yields at least one variable, all with the same chains of finite draws, or throws an {@code InputException}. */
    ChainFile read(Path file, ReadOptions options);
}
