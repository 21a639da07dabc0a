package ergobench.cli;

import ergobench.experiments.chains.Cut;
import ergobench.experiments.chains.PooledChains;
import ergobench.experiments.chains.mixing.Diagnosis;
import ergobench.experiments.chains.reader.Axis;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.text.InputException;
import ergobench.reports.diagnosis.ChainReport;
import ergobench.reports.page.Part;
import ergobench.reports.page.PlainText;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = "Diagnose chains made by any other program.",
        footer = {
            "  ergobench analyze output_1.csv output_2.csv",
            "  ergobench analyze fit.nc --variable theta",
            "  ergobench analyze run.log --burn-in 10%%",
            "  ergobench analyze COLVAR --spacing time --out figures"
        })
final class AnalyzeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "CHAIN",
            arity = "1..*",
            description = "A table of draws, a .npy or .npz file, ArviZ's NetCDF or emcee's HDF5.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--spacing",
            paramLabel = "D|COLUMN",
            description = "The time between draws, or the column to take it from. Default: 1.")
    private String spacing = "1";

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description = "Analyse only this column or vector, whatever it seems to be. May be repeated.")
    private List<String> variables = new ArrayList<>();

    @Option(
            names = "--burn-in",
            paramLabel = "N|N%",
            description = "Drop this many draws, or this share, from the start of each chain.")
    private String burnIn = "0";

    @Option(names = "--drop-last", paramLabel = "N|N%", description = "The same, from the end.")
    private String dropLast = "0";

    @Option(
            names = "--chain",
            paramLabel = "COLUMN",
            description = "The column that says which chain a row belongs to, or none.")
    private @Nullable String chain;

    @Option(
            names = {"--step", "--time"},
            paramLabel = "COLUMN",
            description = "The column that counts steps or time, or none.")
    private @Nullable String step;

    @Option(
            names = "--weight",
            paramLabel = "COLUMN",
            description = "The column that says how often a row stands, or none.")
    private @Nullable String weight;

    @Option(
            names = "--walkers",
            paramLabel = "N",
            description = "The rows of N chains take turns, and no column says so.")
    private @Nullable Integer walkers;

    @Option(
            names = "--axes",
            paramLabel = "A,B,C",
            description = "What the axes of a NumPy array are, in turn: chain, draw or variable.")
    private @Nullable String axes;

    @Option(names = "--keep-warm-up", description = "Keep the rows that a table marks as warm-up.")
    private boolean keepWarmUp;

    @Option(names = "--csv", description = "Print CSV in place of the table. All else goes to standard error.")
    private boolean csv;

    @Option(names = "--out", paramLabel = "DIR", description = "Draw the traces and autocorrelations into this folder.")
    private @Nullable Path out;

    AnalyzeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        OptionalDouble typedSpacing = typedSpacing();
        PooledChains draws = PooledChains.read(
                files, options(typedSpacing), Cut.parse("--burn-in", burnIn), Cut.parse("--drop-last", dropLast));
        double between = typedSpacing.orElseGet(draws.spacing()::orElseThrow);
        ChainReport report = new ChainReport(draws, Diagnosis.of(draws.variables(), between), between);
        PrintWriter forWords = csv ? terminal.err() : terminal.out();
        terminal.print(forWords, PlainText.of(List.of(new Part.Bullets(draws.understood()))) + (csv ? "" : "\n"));
        terminal.print(terminal.out(), csv ? report.csv() : PlainText.of(List.of(report.table())) + "\n");
        terminal.print(forWords, PlainText.of(List.of(new Part.Bullets(report.notes()))));
        if (out != null) {
            draw(report, out);
        }
        return Main.HOLDS;
    }

    /** Empty if the flag names a column. */
    private OptionalDouble typedSpacing() {
        try {
            double number = Double.parseDouble(spacing);
            if (!(number > 0 && Double.isFinite(number))) {
                throw new InputException("--spacing must be a finite number above 0, or the name of a column");
            }
            return OptionalDouble.of(number);
        } catch (NumberFormatException aName) {
            return OptionalDouble.empty();
        }
    }

    private ReadOptions options(OptionalDouble typedSpacing) {
        if (walkers != null && (walkers < 1 || chain != null)) {
            throw new InputException("--walkers takes a number from 1 on, and does not go with --chain");
        }
        return new ReadOptions(
                variables,
                ReadOptions.Role.of(chain),
                ReadOptions.Role.of(step),
                ReadOptions.Role.of(weight),
                walkers == null ? OptionalInt.empty() : OptionalInt.of(walkers),
                typedSpacing.isPresent() ? Optional.empty() : Optional.of(spacing),
                keepWarmUp,
                Optional.ofNullable(axes).map(Axis::parse));
    }

    private void draw(ChainReport report, Path path) {
        OutputFolder folder = new OutputFolder(path);
        if (!folder.studyFolders().isEmpty() || Comparison.read(path).isPresent()) {
            throw new InputException(path + " holds another report. Choose another folder with --out");
        }
        folder.claim(List.of());
        report.write(path);
        terminal.print(terminal.err(), "Figures: " + path.resolve("index.html") + "\n");
    }
}
