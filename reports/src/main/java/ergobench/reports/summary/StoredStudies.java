package ergobench.reports.summary;

import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.results.Results;
import ergobench.experiments.text.InputException;
import ergobench.reports.check.Assessment;
import ergobench.reports.page.Prose;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The studies of an output folder, judged. One that cannot be read costs nothing but its own section. */
public record StoredStudies(Map<Path, Assessment> assessed, List<Unreadable> unreadable) {
    /** A study's folder, and why it cannot be reported. */
    public record Unreadable(String name, String cause) {}

    /** {@code open} reads the results in a study's folder. Throws if none can be read. */
    static StoredStudies in(OutputFolder out, Function<Path, Results> open) {
        Map<Path, Assessment> assessed = new LinkedHashMap<>();
        List<Unreadable> unreadable = new ArrayList<>();
        for (Path folder : out.requireStudies().stream()
                .sorted(Comparator.comparing(StoredStudies::rank))
                .toList()) {
            String name = String.valueOf(folder.getFileName());
            try {
                assessed.put(folder, Assessment.of(open.apply(folder)));
            } catch (InputException e) {
                unreadable.add(new Unreadable(name, String.valueOf(e.getMessage())));
            } catch (NoSuchElementException | ClassCastException e) {
                unreadable.add(new Unreadable(name, Prose.of("study.misfit", folder, String.valueOf(e.getMessage()))));
            }
        }
        if (assessed.isEmpty()) {
            throw new InputException(unreadable.stream().map(Unreadable::cause).collect(Collectors.joining("\n")));
        }
        return new StoredStudies(assessed, unreadable);
    }

    /** The built-in studies come first, in their own order. */
    private static int rank(Path folder) {
        int index = BuiltInStudies.ALL.indexOf(String.valueOf(folder.getFileName()));
        return index < 0 ? Integer.MAX_VALUE : index;
    }
}
