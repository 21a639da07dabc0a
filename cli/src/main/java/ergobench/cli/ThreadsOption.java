package ergobench.cli;

import ergobench.experiments.text.InputException;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class ThreadsOption {
    private static final int MOST = 4096;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use; all cores by default. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    int count() {
        if (threads < 1 || threads > MOST) {
            throw new InputException("--threads must be from 1 to " + MOST + ", not " + threads);
        }
        return threads;
    }
}
