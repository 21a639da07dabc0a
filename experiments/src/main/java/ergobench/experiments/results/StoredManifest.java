package ergobench.experiments.results;

import com.fasterxml.jackson.databind.JsonNode;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Json;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of manifest.json in format 2. That format is the types whose names start with "Stored", and {@link Manifest.Work}, {@link Environment} and {@link Notes} with the types that they hold. These may only gain components that can be null.
 */
record StoredManifest(
        int format,
        int numerics,
        String fingerprint,
        Map<String, String> files,
        String command,
        Manifest.Work cost,
        Environment environment,
        Map<String, String> plugIns,
        StoredStudy study,
        Notes notes) {

    record StoredStudy(
            String name,
            String title,
            String description,
            List<String> choices,
            long seed,
            boolean quick,
            List<StoredMethod> methods,
            List<StoredCheck> checks,
            @Nullable List<StoredTuning> tunings,
            @Nullable List<StoredClaim> claims) {}

    static StoredManifest of(Manifest manifest) {
        Study study = manifest.study();
        return new StoredManifest(
                Manifest.FORMAT,
                manifest.numerics(),
                manifest.fingerprint(),
                manifest.files(),
                manifest.command(),
                manifest.cost(),
                manifest.environment(),
                manifest.plugIns(),
                new StoredStudy(
                        study.name(),
                        study.title(),
                        study.description(),
                        study.choices(),
                        study.seed(),
                        study.quick(),
                        study.methods().stream().map(StoredMethod::of).toList(),
                        StoredCheck.of(study.checks(), manifest.solved()),
                        study.tunings().stream().map(StoredTuning::of).toList(),
                        study.claims().stream()
                                .map(claim -> StoredClaim.of(claim, manifest.solved()))
                                .toList()),
                manifest.notes());
    }

    /** Reads any format that has been released. */
    static Manifest read(Path file) {
        return Json.read(file, Manifest.FORMAT, tree -> {
            JsonNode current = tree.path("format").asInt() == 1 ? FormatOne.migrate(tree) : tree;
            return Json.convert(current, StoredManifest.class).open();
        });
    }

    private Manifest open() {
        Map<Check, Reference.Known> solved = new HashMap<>();
        List<Method> methods = study.methods.stream().map(StoredMethod::open).toList();
        return new Manifest(
                numerics,
                fingerprint,
                files,
                command,
                cost,
                environment,
                plugIns,
                new Study(
                        study.name,
                        study.title,
                        study.description,
                        study.choices,
                        study.seed,
                        study.quick,
                        methods,
                        StoredCheck.open(study.checks, solved),
                        Stream.ofNullable(study.tunings)
                                .flatMap(List::stream)
                                .map(StoredTuning::open)
                                .toList(),
                        Stream.ofNullable(study.claims)
                                .flatMap(List::stream)
                                .map(claim -> claim.open(solved))
                                .toList()),
                solved,
                notes);
    }
}
