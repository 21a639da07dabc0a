package ergobench.experiments.compare;

import ergobench.core.api.Estimate;
import ergobench.core.api.Order;
import ergobench.experiments.results.Environment;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.WholeFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a comparison measured: the content of comparison.json.
 *
 * @param bias the error in ⟨U⟩ that a step may have, as a share of U's standard deviation
 */
public record Comparison(
        int format,
        long seed,
        double gamma,
        double bias,
        String command,
        Environment environment,
        List<Entry> entries) {
    private static final String FILE = "comparison.json";
    private static final int FORMAT = 1;

    /** One method. With a {@code fault} it could not be measured at all. */
    public record Entry(
            String name,
            String dynamics,
            boolean candidate,
            @Nullable String fault,
            @Nullable Paths paths,
            @Nullable Flow flow,
            List<Search> searches) {}

    /** Errors at a fixed time, against a far finer run on the same Brownian path. */
    public record Paths(Order declared, List<PathError> smallSteps, List<PathError> manyReplicas) {}

    /** The weak error's standard error is the floor that sampling noise sets. The calls are those of one path. */
    public record PathError(double dt, double gradientCalls, Estimate strong, Estimate weak) {}

    /** A Hamiltonian scheme's errors: on a round trip, in phase-space area, and at a fixed time. */
    public record Flow(int declared, double roundTrip, double area, List<FlowError> errors) {}

    /** Root-mean-square errors over starting points. */
    public record FlowError(double dt, double energy, double path) {}

    /** The steps that were tried on one target, from large to small, and the best of them. */
    public record Search(
            String target,
            double secondsPerCall,
            List<Trial> trials,
            @Nullable Trial best) {}

    /** {@code efficiency} is effective samples per gradient call, and is unknown where the chains were too short. */
    public record Trial(double dt, boolean diverged, Estimate bias, Estimate efficiency) {}

    static Comparison of(ComparisonRunner.Rules rules, String command, List<Entry> entries) {
        return new Comparison(
                FORMAT, rules.seed(), rules.gamma(), rules.bias(), command, Environment.current(), entries);
    }

    public static Optional<Comparison> read(Path folder) {
        return Optional.of(folder.resolve(FILE))
                .filter(Files::exists)
                .map(file -> Json.read(file, FORMAT, tree -> Json.convert(tree, Comparison.class)));
    }

    /** Refuses a folder whose pages are those of studies, or where the file is someone else's. */
    public static void claim(OutputFolder out) {
        if (!out.studyFolders().isEmpty()) {
            throw new InputException(
                    out.path() + " holds the report on some studies. Choose another folder with --out");
        }
        out.claim(List.of());
        OutputFolder.requireOurs(out.path().resolve(FILE), "\"ergobench\"");
    }

    public void write(Path folder) {
        WholeFiles.write(folder.resolve(FILE), Json.write(this));
    }
}
