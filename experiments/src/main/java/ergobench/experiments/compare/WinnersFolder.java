package ergobench.experiments.compare;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.Keys;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.WholeFiles;
import ergobench.experiments.tuning.Search;
import ergobench.experiments.tuning.Workshop;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** The folder winners/ of a comparison: for each target a study, with the files that it reads. */
public record WinnersFolder(Path comparison) {
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .disable(YAMLGenerator.Feature.SPLIT_LINES)
            .build();

    /** Throws if a study would replace one of the user's. */
    public void claim(List<NamedTarget> targets) {
        targets.forEach(target -> OutputFolder.requireOurs(fileOf(target), OutputFolder.SIGNATURE));
    }

    /** Those of an earlier comparison in this folder would pass for this one's. */
    public void removeEarlierStudies() {
        Stream.ofNullable(comparison.resolve("winners").toFile().listFiles((folder, name) -> name.endsWith(".yaml")))
                .flatMap(Stream::of)
                .forEach(file -> OutputFolder.removeIfOurs(file.toPath(), OutputFolder.SIGNATURE));
    }

    /** Why no study can be written with these parts, if none can. */
    public static Optional<String> obstacle(Catalog catalog) {
        return Keys.SCALES.stream()
                .filter(Keys.ofSamplers(catalog)::contains)
                .findFirst()
                .map(key -> "No studies of the winners are written: they need the key " + Names.quote(key)
                        + " for their units, and a plug-in has a parameter of that name. Rename it to get them.");
    }

    /** There must be no {@link #obstacle}. A target on which no method has a figure has no study. */
    public void write(NamedTarget target, Map<Search, Standing> standings, Workshop workshop) {
        WinnersStudy study = new WinnersStudy(target, stemOf(target), workshop);
        standings.forEach(study::add);
        if (study.isEmpty()) {
            return;
        }
        study.files().forEach((name, content) -> WholeFiles.write(fileOf(target).resolveSibling(name), content));
        WholeFiles.write(
                fileOf(target),
                "# " + OutputFolder.SIGNATURE + "\n" + Uncheck.get(() -> YAML.writeValueAsString(study.tree())));
    }

    private Path fileOf(NamedTarget target) {
        return comparison.resolve("winners").resolve(stemOf(target) + ".yaml");
    }

    /** A name that is not safe for a file is made so, and a digest then keeps it apart from others. */
    private static String stemOf(NamedTarget target) {
        String safe = target.name().replaceAll("[^\\p{L}\\p{N}_-]+", "-").replaceAll("^-|-$", "");
        return safe.equals(target.name())
                ? safe
                : safe.substring(0, Math.min(60, safe.length())) + "-"
                        + Digests.of(target.name()).substring(0, 6);
    }
}
