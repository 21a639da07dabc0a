package ergobench.cli;

import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.service.Backend;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reproduce",
        description = "Run the paper's studies.",
        footer = {"  ergobench reproduce --quick", "  ergobench reproduce --all --out paper"})
final class ReproduceCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Backend backend;

    @Option(names = "--all", description = "Add the studies for the paper's other claims.")
    private boolean all;

    @Mixin
    private RunOptions options = new RunOptions();

    ReproduceCommand(Terminal terminal, Backend backend) {
        this.terminal = terminal;
        this.backend = backend;
    }

    @Override
    public Integer call() {
        return options.run(
                Stream.concat(BuiltInStudies.PAPER.stream(), all ? BuiltInStudies.FURTHER.stream() : Stream.empty())
                        .toList(),
                terminal,
                backend);
    }
}
