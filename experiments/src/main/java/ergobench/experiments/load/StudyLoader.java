package ergobench.experiments.load;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.assertion.CheckReader;
import ergobench.experiments.load.assertion.ClaimReader;
import ergobench.experiments.load.assertion.ReferenceReader;
import ergobench.experiments.load.method.AccuracyMoments;
import ergobench.experiments.load.method.MethodReader;
import ergobench.experiments.load.method.ObservableReader;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.yaml.Complaints;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import ergobench.experiments.yaml.YamlParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a study from a file, or by the name of a built-in one. */
public record StudyLoader(Catalog catalog, boolean quick) {
    private static final int FORMAT = 1;

    /** A file of that name wins over a built-in study. */
    public Study load(String fileOrName) {
        Path file = Path.of(fileOrName);
        if (!Files.exists(file) || Files.isDirectory(file)) {
            Optional<String> builtIn = Names.find(fileOrName, BuiltInStudies.ALL);
            if (builtIn.isPresent()) {
                return builtIn(builtIn.get());
            }
            if (!Files.exists(file)) {
                throw new InputException(Names.printable(fileOrName) + ": no such file or built-in study. "
                        + Names.advice(fileOrName, BuiltInStudies.ALL));
            }
        }
        return parse(TextFiles.read(file, Limits.STUDY_BYTES), file);
    }

    public Study builtIn(String name) {
        return parse(BuiltInStudies.text(name), Path.of(name + ".yaml"), DataFiles.builtIn());
    }

    /**
     * The study's own target, named after the file; or, where it has none, those of its methods. The file needs no other key,
     * and the others are not read.
     */
    public List<NamedTarget> targets(Path file) {
        Complaints problems = new Complaints(file.toString());
        Field root = YamlParser.parse(TextFiles.read(file, Limits.STUDY_BYTES), problems);
        root.allowOnly(Keys.STUDY);
        Reading reading = new Reading(catalog, DataFiles.beside(file), new AccuracyMoments(file, catalog), problems);
        ObservableReader none = new ObservableReader(reading, root.absent());
        List<NamedTarget> targets = new ArrayList<>();
        if (root.get("target").get("potential").isPresent()
                || !root.get("methods").isPresent()) {
            targets.addAll(new MethodReader(reading, none, root.absent(), root, false).readTargets(nameOf(file)));
        } else {
            for (Field method : root.get("methods").entries()) {
                new MethodReader(reading, none, method, root, false)
                        .readTargets(nameOf(file) + ": " + method.key()).stream()
                                .filter(found -> targets.stream()
                                        .noneMatch(earlier -> earlier.target().equals(found.target())))
                                .forEach(targets::add);
            }
        }
        problems.throwIfAny();
        return targets;
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(ya?ml|json)$", "");
    }

    /** {@code file} names the study, and reference files are found beside it. */
    public Study parse(String text, Path file) {
        return parse(text, file, DataFiles.beside(file));
    }

    private Study parse(String text, Path file, DataFiles dataFiles) {
        Complaints problems = new Complaints(file.toString());
        Field root = YamlParser.parse(text, problems);
        long format = root.get("format").isPresent() ? Range.whole(root.get("format"), 1, Integer.MAX_VALUE) : FORMAT;
        if (format > FORMAT) {
            root.get("format").complain("this ergobench reads format " + FORMAT + " only. Upgrade ergobench");
            problems.throwIfAny();
        }
        root.allowOnly(Keys.STUDY);
        root.get("quick").allowOnly(Keys.join(Keys.INHERITED, List.of("tuning")), Keys.STUDY, "the quick settings");
        Reading reading = new Reading(catalog, dataFiles, new AccuracyMoments(file, catalog), problems);
        ReferenceReader references = new ReferenceReader(file, catalog);
        Study full = read(root, file, false, references, reading);
        problems.passOverRepeats();
        // The quick settings are read even when they are not wanted, so that a mistake in them cannot lie hidden.
        Study coarse =
                text.toLowerCase(Locale.ROOT).contains("quick") ? read(root, file, true, references, reading) : full;
        problems.throwIfAny();
        boolean differs =
                !coarse.methods().equals(full.methods()) || !coarse.tunings().equals(full.tunings());
        return quick && differs ? coarse : full;
    }

    private static Study read(Field file, Path path, boolean coarse, ReferenceReader references, Reading reading) {
        Field root = coarse ? file.get("quick").over(file) : file;
        String name = nameOf(path);
        ObservableReader observables = new ObservableReader(reading, root.get("observables"));
        Map<String, List<Method>> families = new LinkedHashMap<>();
        List<Field> entries = root.get("methods").entries();
        if (entries.isEmpty()
                && !root.get("methods").isList()
                && !root.get("tuning").isPresent()) {
            root.get("methods")
                    .complain("\"methods\" must name at least one, as in {hybrid: {dynamics: hybrid, gamma: 10}}");
        }
        int room = Limits.METHODS;
        for (Field entry : entries) {
            if (room <= 0) {
                entry.complain("a study may have " + Limits.METHODS + " methods at most");
                break;
            }
            List<Method> family = new MethodReader(reading, observables, entry, root, coarse).read(room);
            families.put(entry.key(), family);
            room -= Math.max(1, family.size());
        }
        List<Method> methods = families.values().stream().flatMap(List::stream).toList();
        List<String> unread = new ArrayList<>(entries.stream()
                .map(Field::key)
                .filter(key -> families.getOrDefault(key, List.of()).isEmpty())
                .toList());
        int before = reading.problems().count();
        List<Tuning> tunings = new TuningReader(reading).read(root.get("tuning"));
        if (reading.problems().count() > before) {
            root.get("tuning")
                    .get("targets")
                    .entries()
                    .forEach(target -> target.get("methods").entries().forEach(method -> unread.add(method.key())));
        }
        List<Method> every = Stream.concat(methods.stream(), tunings.stream().map(Tuning::first))
                .toList();
        if (every.stream().map(Method::name).distinct().count() < every.size()) {
            root.get("methods")
                    .complain("two methods have the same name once the sweeps are expanded. Remove the repeated value");
        }
        before = reading.problems().count();
        List<Check> checks = new CheckReader(families, references, coarse, reading).read(root.get("checks"));
        boolean checksAreSound = reading.problems().count() == before;
        Study study = new Study(
                name,
                root.get("title").text(Names.printable(name)),
                root.get("description").text(""),
                root.get("choices").items().stream().map(Field::text).toList(),
                Range.whole(root.get("seed"), Long.MIN_VALUE, Long.MAX_VALUE),
                coarse,
                methods,
                checks,
                tunings,
                List.of());
        return study.withClaims(
                new ClaimReader(reading, references, study, unread, checksAreSound).read(root.get("claims")));
    }
}
