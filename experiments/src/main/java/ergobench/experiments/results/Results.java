package ergobench.experiments.results;

import ergobench.experiments.study.Study;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.text.WholeFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder of one study. The manifest is written last and names the digest of each table, so a torn set is noticed. */
public record Results(Manifest manifest, Measurements measurements) {
    static final String MANIFEST = "manifest.json";

    /** Its references have yet to be solved. */
    public static Results of(
            Study study,
            Measurements measurements,
            Manifest.Work work,
            String command,
            Map<String, String> plugIns,
            Optional<String> python) {
        Map<String, String> files = new LinkedHashMap<>();
        Table.of(measurements).forEach(table -> files.put(table.file(), Digests.of(table.write(measurements))));
        String fingerprint = Digests.of(String.join("", files.values()));
        return new Results(
                new Manifest(
                        Manifest.NUMERICS,
                        fingerprint,
                        files,
                        command,
                        work,
                        Environment.current(python),
                        plugIns,
                        study,
                        Map.of(),
                        Notes.NONE),
                measurements);
    }

    public static Results read(Path folder) {
        Manifest manifest = StoredManifest.read(folder.resolve(MANIFEST));
        Measurements measurements = Measurements.empty();
        Stream<Table<?>> optional =
                Table.WHEN_NEEDED.stream().filter(table -> manifest.files().containsKey(table.file()));
        for (Table<?> table : Stream.concat(Table.ALWAYS.stream(), optional).toList()) {
            Path file = folder.resolve(table.file());
            String text = TextFiles.read(file, 1 << 30);
            if (!Digests.of(text).equals(manifest.files().get(table.file()))) {
                throw new InputException(
                        file
                                + ": not the file that the manifest describes. It was edited, or a run was stopped; run the study again");
            }
            table.read(text, measurements);
        }
        return new Results(manifest, measurements);
    }

    public void write(Path folder) {
        Table.WHEN_NEEDED.stream()
                .filter(table -> !manifest.files().containsKey(table.file()))
                .forEach(table -> OutputFolder.removeIfOurs(folder.resolve(table.file()), table.header()));
        Table.of(measurements)
                .forEach(table -> WholeFiles.write(folder.resolve(table.file()), table.write(measurements)));
        WholeFiles.write(folder.resolve(MANIFEST), Json.write(StoredManifest.of(manifest)));
    }

    public Results withNotes(Notes notes) {
        return new Results(manifest.withNotes(notes), measurements);
    }

    public Study study() {
        return manifest.study();
    }
}
