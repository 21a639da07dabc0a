package ergobench.experiments.standings;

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
 * All that a comparison measured: the content of comparison.json. The records of this package are that file's format.
 *
 * @param gamma the coupling at which orders and correctness are tested
 * @param bias the error that a mean may have, as a share of its quantity's standard deviation
 * @param budget null in a comparison of format 1, where only the step was tuned and no winner was measured again
 * @param seconds how long this call took. Null where it was not stored
 */
public record Comparison(
        int format,
        long seed,
        double gamma,
        double bias,
        String command,
        Environment environment,
        @Nullable Budget budget,
        List<OnTarget> targets,
        List<Entry> entries,
        @Nullable Double seconds) {
    public static final int FORMAT = 3;

    private static final String FILE = "comparison.json";

    /**
     * What every method may spend on each target, for each of the two measures.
     *
     * @param trials the full trials after which a search makes no further move
     * @param confirmation how many times as long the winner's run on fresh noise is
     * @param gammaIsFixed whether --gamma kept γ from being tuned
     * @param units "each" or "common", as --scales names them. Null before format 3, when every method had the target's own
     */
    public record Budget(
            int trials,
            int confirmation,
            boolean gammaIsFixed,
            @Nullable String units) {}

    /**
     * One target of the ranking.
     *
     * @param reference a sentence on where its true values come from, with the diagnostics of any long runs
     * @param converged false if those runs did not converge. No method is then run on it
     * @param callsPerTrial the gradient calls of one trial, over all its chains. Null in format 1
     */
    public record OnTarget(
            String name,
            String reference,
            boolean converged,
            @Nullable Long callsPerTrial) {}

    /**
     * One method. With a {@code fault} it could not be measured at all.
     *
     * @param dynamics the equation that it solves: gradient, hybrid, hmc, underdamped, mala, nuts, mclmc or plug-in
     * @param ladders the tests of its stationary averages, the first in the double well
     */
    public record Entry(
            String name,
            String dynamics,
            boolean candidate,
            @Nullable String fault,
            @Nullable Paths paths,
            @Nullable Flow flow,
            List<Ladder> ladders,
            List<Standing> standings) {}

    public static Optional<Comparison> read(Path folder) {
        if (!Files.exists(folder.resolve(FILE))) {
            return Optional.empty();
        }
        return Optional.of(Json.read(
                folder.resolve(FILE),
                FORMAT,
                tree -> Json.convert(
                        tree.path("format").asInt() == 1 ? FirstComparisons.migrate(tree) : tree, Comparison.class)));
    }

    /** Refuses a folder whose pages are those of studies, or where the file is someone else's or of a newer format. */
    public static void claim(OutputFolder out) {
        if (!out.studyFolders().isEmpty()) {
            throw new InputException(
                    out.path() + " holds the report on some studies. Choose another folder with --out");
        }
        out.claim(List.of());
        OutputFolder.requireOurs(out.path().resolve(FILE), "\"ergobench\"");
        if (Files.exists(out.path().resolve(FILE))) {
            Json.requireReadable(out.path().resolve(FILE), FORMAT);
        }
    }

    public void write(Path folder) {
        WholeFiles.write(folder.resolve(FILE), Json.write(this));
    }
}
