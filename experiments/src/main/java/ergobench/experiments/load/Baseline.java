package ergobench.experiments.load;

import ergobench.core.api.Sampler;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.method.AccuracyMoments;
import ergobench.experiments.load.parameter.PartReader;
import ergobench.experiments.load.parameter.PartReader.ReadPart;
import ergobench.experiments.load.parameter.SharedKeys;
import ergobench.experiments.load.parameter.Sweep;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.yaml.Complaints;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.YamlParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An entry of baselines/methods.yaml, which explains its keys. */
public record Baseline(
        String name,
        PartSpec sampler,
        List<Tuning.Varied> varied,
        Optional<String> scheme,
        Optional<String> otherwise) {
    private static final List<String> KEYS = List.of("dynamics", "vary", "scheme", "otherwise");

    public static List<Baseline> shipped() {
        return parse(TextFiles.resource("baselines/methods.yaml").orElseThrow(), Catalog.builtIn());
    }

    public static List<Baseline> parse(String text, Catalog catalog) {
        Path file = Path.of("methods.yaml");
        Complaints problems = new Complaints(file.toString());
        Reading reading = new Reading(catalog, DataFiles.builtIn(), new AccuracyMoments(file, catalog), problems);
        List<Baseline> baselines = YamlParser.parse(text, problems).entries().stream()
                .flatMap(entry -> Sweep.expand(
                        1, "one setting of a baseline. Put lists under \"vary\"", sweep -> read(entry, reading, sweep))
                        .stream())
                .toList();
        problems.throwIfAny();
        return baselines;
    }

    private static Optional<Baseline> read(Field entry, Reading reading, Sweep sweep) {
        PartReader parts = new PartReader(reading, sweep);
        SharedKeys keys = new SharedKeys(entry, KEYS);
        Field name = entry.get("dynamics");
        Optional<PartSpec> sampler = parts.find(Sampler.class, name, "dynamics")
                .flatMap(type -> parts.read(type, name, keys))
                .map(ReadPart::spec);
        keys.refuseTheRest(List.of(), "this baseline");
        return sampler.map(spec -> new Baseline(
                entry.key(),
                spec,
                new TuningReader(reading).varied(entry.get("vary"), spec),
                entry.get("scheme").optionalText(),
                entry.get("otherwise").optionalText()));
    }
}
