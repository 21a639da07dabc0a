package ergobench.cli;

import ergobench.experiments.service.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Run studies, check them and write the report.",
        footer = {"  ergobench run my-study.yaml --out results", "  ergobench run double-well --seed 7 --threads 1"})
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Backend backend;

    @Parameters(paramLabel = "STUDY", arity = "1..*", description = "A YAML file, or the name of a built-in study.")
    private List<String> studies = new ArrayList<>();

    @Mixin
    private RunOptions options = new RunOptions();

    RunCommand(Terminal terminal, Backend backend) {
        this.terminal = terminal;
        this.backend = backend;
    }

    @Override
    public Integer call() {
        return options.run(studies, terminal, backend);
    }
}
