package ergobench.experiments.catalog;

import java.nio.file.Path;
import java.util.List;

/** The classes that one file of the command line brought, and a digest of all the code that they may run. */
record LoadedFile(Path file, String digest, List<Class<?>> classes) {}
