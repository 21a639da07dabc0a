package ergobench.reports.check;

import ergobench.experiments.results.Manifest;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.TextFiles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored digests of the built-in studies' results, with their shipped seeds. */
public record Fingerprints(List<List<String>> rows) {
    private static final String HEADER = "study,settings,definition,seed,numerics,fingerprint";

    /** {@code verdict} is null where no fingerprint applies. */
    public record Outcome(@Nullable Verdict verdict, String note) {}

    /** With those of the studies that an earlier release shipped in another form, so that its results still match. */
    public static Fingerprints stored() {
        return new Fingerprints(Stream.of("references/fingerprints.csv", "references/earlier-fingerprints.csv")
                .flatMap(name -> Csv.rows(TextFiles.resource(name).orElseThrow()))
                .toList());
    }

    /** The file that records these results. */
    public static String table(List<Manifest> manifests) {
        return Csv.write(HEADER, manifests.stream().map(Fingerprints::row));
    }

    public Outcome compare(Manifest manifest) {
        List<String> own = row(manifest);
        List<List<String>> known = rowsFor(manifest.study());
        Optional<List<String>> match = known.stream()
                .filter(row -> row.subList(3, 5).equals(own.subList(3, 5)))
                .findFirst();
        if (match.isEmpty()) {
            return new Outcome(
                    null,
                    (known.isEmpty()
                                    ? "No fingerprint is stored for this study"
                                    : "The stored fingerprint is for another seed or numerics version")
                            + ", so the statistical checks alone judge it.");
        }
        return match.get().get(5).equals(manifest.fingerprint())
                ? new Outcome(Verdict.PASS, "The results match the stored fingerprint, bit for bit.")
                : new Outcome(
                        Verdict.FAIL,
                        "The results do not match the stored fingerprint, though the study, the seed and the numerics version are the same.");
    }

    /** Whether it has both the name and the methods of a built-in study. */
    public boolean isBuiltIn(Study study) {
        return rowsFor(study).stream().anyMatch(row -> row.get(0).equals(study.name()));
    }

    public List<List<String>> rowsFor(Study study) {
        String definition = definition(study);
        return rows.stream().filter(row -> row.get(2).equals(definition)).toList();
    }

    private static String definition(Study study) {
        return Manifest.definition(study.methods(), study.tunings()).substring(0, 16);
    }

    private static List<String> row(Manifest manifest) {
        Study study = manifest.study();
        return List.of(
                Csv.text(study.name()),
                study.quick() ? "quick" : "full",
                definition(study),
                Long.toString(study.seed()),
                Integer.toString(manifest.numerics()),
                manifest.fingerprint());
    }
}
