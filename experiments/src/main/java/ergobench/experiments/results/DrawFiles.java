package ergobench.experiments.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import ergobench.core.simulation.Chain;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Writes draws/METHOD.csv as the replicas arrive. The files keep hidden names until the results that they belong to are
 * stored, and closing removes those that never were.
 */
public final class DrawFiles implements AutoCloseable {
    /** How each file starts. R's posterior knows these two columns. */
    static final String SIGNATURE = ".chain,.iteration";

    private static final String FOLDER = "draws";
    private static final int LONGEST_NAME = 120;

    private final Path folder;
    private final Study study;
    private final Map<String, Path> partial = new HashMap<>();

    public DrawFiles(Path studyFolder, Study study) {
        this.folder = studyFolder;
        this.study = study;
    }

    /** The file of each method that keeps draws, by the method's name, relative to the study's folder. */
    public static Map<String, String> namesIn(Study study) {
        Map<String, String> names = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Method method : study.methods()) {
            Equilibrium run = method.equilibrium();
            if (run != null && run.draws() > 0) {
                String stem = escaped(method.name());
                // Some file systems ignore case.
                if (stem.getBytes(UTF_8).length > LONGEST_NAME || !taken.add(stem.toLowerCase(Locale.ROOT))) {
                    int kept = Math.min(stem.codePointCount(0, stem.length()), LONGEST_NAME / 4);
                    stem = stem.substring(0, stem.offsetByCodePoints(0, kept)) + "~"
                            + Digests.of(method.name()).substring(0, 12);
                }
                names.put(method.name(), FOLDER + "/" + stem + ".csv");
            }
        }
        return names;
    }

    /** What a file system would take for a path, hide or refuse is written as in a URL. */
    private static String escaped(String name) {
        return Pattern.compile("[/\\\\:*?\"<>|%]|^\\.|^(?=(?i:con|prn|aux|nul|com\\d|lpt\\d)(\\.|$)).")
                .matcher(name)
                .replaceAll(match ->
                        String.format(Locale.ROOT, "%%%02X", (int) match.group().charAt(0)));
    }

    public void append(Method method, Chain chain) {
        List<ObservableSpec> observables = method.observables(Phase.EQUILIBRIUM);
        Path file =
                partial.computeIfAbsent(method.name(), name -> folder.resolve("." + UUID.randomUUID() + ".partial"));
        try {
            Files.createDirectories(folder);
            boolean first = !Files.exists(file);
            try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                if (first) {
                    out.write(SIGNATURE + ","
                            + Csv.row(observables.stream()
                                    .map(each -> Csv.text(each.name()))
                                    .toList()));
                }
                writeRows(chain, observables.size(), out);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static void writeRows(Chain chain, int columns, Writer out) throws IOException {
        double[] values = chain.values();
        for (int row = 0; row * columns < values.length; row++) {
            out.write((chain.replica() + 1) + "," + (row + 1));
            for (int column = 0; column < columns; column++) {
                out.write(',');
                out.write(Numbers.exact(values[row * columns + column]));
            }
            out.write('\n');
        }
    }

    /** Puts the files in the place of those of {@code earlier} results. A method that diverged gets none. */
    void publish(Measurements measurements, Optional<Study> earlier) {
        try {
            for (String outdated :
                    earlier.map(DrawFiles::namesIn).orElse(Map.of()).values()) {
                OutputFolder.removeIfOurs(folder.resolve(outdated), SIGNATURE);
            }
            for (Map.Entry<String, String> name : namesIn(study).entrySet()) {
                if (measurements.run(name.getKey(), Phase.EQUILIBRIUM).diverged() == 0) {
                    Files.createDirectories(folder.resolve(FOLDER));
                    Files.move(
                            requireNonNull(partial.get(name.getKey())),
                            folder.resolve(name.getValue()),
                            StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            for (Path file : partial.values()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException e) {
        return new UncheckedIOException("cannot write " + folder.resolve(FOLDER) + ": " + TextFiles.reason(e), e);
    }
}
