package ergobench.reports.check;

import ergobench.experiments.results.Manifest;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.TextFiles;
import ergobench.reports.page.Prose;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored digests of the built-in studies' results, with their shipped seeds. */
public record Fingerprints(List<Recorded> rows) {
    private static final String HEADER = "study,settings,definition,seed,numerics,fingerprint";

    /** {@code settings} is "full" or "quick", and {@code definition} is a digest of the study's methods. */
    public record Recorded(
            String study, String settings, String definition, long seed, int numerics, String fingerprint) {
        private static Recorded of(List<String> cells) {
            return new Recorded(
                    cells.get(0),
                    cells.get(1),
                    cells.get(2),
                    Long.parseLong(cells.get(3)),
                    Integer.parseInt(cells.get(4)),
                    cells.get(5));
        }

        private static Recorded of(Manifest manifest) {
            Study study = manifest.study();
            return new Recorded(
                    study.name(),
                    study.quick() ? "quick" : "full",
                    definitionOf(study),
                    study.seed(),
                    manifest.numerics(),
                    manifest.fingerprint());
        }

        private List<String> cells() {
            return Csv.cells(study, settings, definition, seed, numerics, fingerprint);
        }
    }

    /** {@code verdict} is null where no fingerprint applies. */
    public record FingerprintMatch(@Nullable Verdict verdict, String note) {}

    /** With those of the studies that an earlier release shipped in another form, so that its results still match. */
    public static Fingerprints stored() {
        return new Fingerprints(Stream.of("references/fingerprints.csv", "references/earlier-fingerprints.csv")
                .flatMap(name -> Csv.rows(TextFiles.resource(name).orElseThrow()))
                .map(Recorded::of)
                .toList());
    }

    /** The file that records these results. */
    public static String table(List<Manifest> manifests) {
        return Csv.write(HEADER, manifests.stream().map(Recorded::of).map(Recorded::cells));
    }

    public FingerprintMatch compare(Manifest manifest) {
        List<Recorded> known = rowsFor(manifest.study());
        Optional<Recorded> match = known.stream()
                .filter(row -> row.seed == manifest.study().seed() && row.numerics == manifest.numerics())
                .findFirst();
        if (match.isEmpty()) {
            return new FingerprintMatch(
                    null, Prose.of(known.isEmpty() ? "check.no-fingerprint" : "check.other-fingerprint"));
        }
        return match.get().fingerprint.equals(manifest.fingerprint())
                ? new FingerprintMatch(Verdict.PASS, Prose.of("check.same-bits"))
                : new FingerprintMatch(Verdict.FAIL, Prose.of("check.other-bits"));
    }

    /** Whether it has both the name and the methods of a built-in study. */
    public boolean isBuiltIn(Study study) {
        return rowsFor(study).stream().anyMatch(row -> row.study.equals(study.name()));
    }

    public List<Recorded> rowsFor(Study study) {
        String definition = definitionOf(study);
        return rows.stream().filter(row -> row.definition.equals(definition)).toList();
    }

    private static String definitionOf(Study study) {
        return Manifest.definition(study.methods(), study.tunings()).substring(0, 16);
    }
}
