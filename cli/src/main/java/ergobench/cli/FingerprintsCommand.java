package ergobench.cli;

import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.results.Results;
import ergobench.reports.check.Fingerprints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** For the project's own script, which stores what this prints. */
@Command(name = "fingerprints", hidden = true, description = "Print the fingerprints of stored results.")
final class FingerprintsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", arity = "1..*")
    private List<Path> folders = new ArrayList<>();

    FingerprintsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.out()
                .print(Fingerprints.table(folders.stream()
                        .flatMap(folder -> new OutputFolder(folder).requireStudies().stream())
                        .map(study -> Results.read(study).manifest())
                        .toList()));
        return Main.HOLDS;
    }
}
