package ergobench.experiments.load;

import ergobench.experiments.study.Check.Quantity;
import ergobench.experiments.study.Kind;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.PotentialSpec;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Scheme;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the {@code reference} of a check, and the files that it names. */
final class ReferenceReader {
    private static final List<String> FORMS = List.of("value", "file", "stored", "slow-mode");
    private static final Reference UNKNOWN = new Reference.Exact("");

    private final Path study;
    private final Map<String, ReferenceTable> tables = new HashMap<>();

    ReferenceReader(Path study) {
        this.study = study;
    }

    /** Finds the mistakes that do not depend on the method. */
    void validate(Field field, Quantity quantity) {
        if (field.is("exact")) {
            return;
        }
        if (FORMS.stream().filter(form -> field.get(form).isPresent()).count() != 1) {
            field.complain("\"reference\" must be the word exact, or have one of the keys " + String.join(", ", FORMS));
        }
        if (field.isMapping()) {
            field.allowOnly(
                    field.get("value").isPresent() ? Keys.REFERENCE : Keys.without(Keys.REFERENCE, "standard-error"),
                    Keys.REFERENCE,
                    "this reference");
            Range.ANY.read(field.get("value"), 0);
            Range.NOT_NEGATIVE.read(field.get("standard-error"), 0);
            Range.POSITIVE.read(field.get("slow-mode"), 1);
        }
        if (field.get("value").isPresent() && quantity.isCurve()) {
            field.complain("a curve cannot be compared with one value. Use {file: ...} or exact");
        }
    }

    Reference read(Field field, Method method, Quantity quantity, String observable) {
        String source = field.get("source").text("");
        if (field.is("exact")) {
            boolean ofTheDensity = quantity == Quantity.AVERAGE || quantity == Quantity.HISTOGRAM;
            PotentialSpec potential = method.target().potential();
            if (potential.side() > 0
                    || potential.variables().size() > (quantity == Quantity.AVERAGE ? 2 : 1)
                    || !(ofTheDensity || method.scheme().dynamics().isLangevin())) {
                field.complain(
                        "there is no exact " + Names.of(quantity) + " for " + Names.quote(method.family())
                                + ". Averages need a target in one or two variables; times and curves need one variable, and the gradient, ohzeki-ichiki, hybrid or generalized dynamics");
            }
            return new Reference.Exact(ofTheDensity ? "quadrature" : "spectral solution of the generator");
        }
        if (field.get("value").isPresent()) {
            return new Reference.Value(
                    Range.ANY.read(field.get("value")),
                    Range.NOT_NEGATIVE.read(field.get("standard-error"), 0),
                    source.isEmpty() ? "the study file" : source);
        }
        if (field.get("slow-mode").isPresent()) {
            Kind kind = method.scheme().dynamics();
            if (method.target().potential().side() == 0
                    || quantity.phase() != Phase.RELAXATION
                    || !observable.equals("magnetization")
                    || !kind.isLangevin()
                    || kind == Kind.GENERALIZED
                    || (kind == Kind.HYBRID && method.start().y().isEmpty())) {
                field.complain(
                        "the slow mode is the relaxation of the magnetization of xy, under gradient, ohzeki-ichiki, or hybrid from a fixed y");
            }
            return new Reference.SlowMode(
                    Range.POSITIVE.read(field.get("slow-mode")),
                    source.isEmpty() ? "closed form for the slow mode" : source);
        }
        if (field.get("stored").isPresent()) {
            requireThePapersSettings(field, method, quantity);
        }
        try {
            return table(field).find(method, quantity, observable, source);
        } catch (InputException | InvalidPathException e) {
            field.complain(String.valueOf(e.getMessage()));
            return UNKNOWN;
        }
    }

    private ReferenceTable table(Field field) {
        if (field.get("stored").isPresent()) {
            String name = field.get("stored").text();
            return tables.computeIfAbsent(
                    "stored " + name,
                    key -> new ReferenceTable(
                            name,
                            Optional.of(name)
                                    .filter(Pattern.compile("[a-z-]+").asMatchPredicate())
                                    .flatMap(safe -> TextFiles.resource("references/" + safe + ".csv"))
                                    .orElseThrow(() -> new InputException("there is no stored reference "
                                            + Names.quote(name) + ". There are double-well, xy and paper"))));
        }
        String name = field.get("file").text();
        Path file = study.resolveSibling(name.replace('\\', '/'));
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + ": not a plain file");
        }
        return tables.computeIfAbsent(
                "file " + name, key -> new ReferenceTable(name, TextFiles.read(file, Limits.REFERENCE_BYTES)));
    }

    /** A stored reference is found by the method's name, and describes the paper's runs and no others. */
    private static void requireThePapersSettings(Field field, Method method, Quantity quantity) {
        boolean lattice = field.get("stored").is("xy");
        Scheme scheme = method.scheme();
        Relaxation run = method.relaxation();
        Target target = lattice
                ? new Target(PotentialSpec.lattice(10), 0.5)
                : new Target(PotentialSpec.named("double-well"), 1);
        double start = lattice ? Math.PI / 2 : 1;
        boolean dynamics = quantity == Quantity.AVERAGE
                || (scheme.mass() == 1 && (scheme.dynamics() == Kind.GRADIENT || scheme.gamma() == (lattice ? 5 : 10)));
        boolean curve = quantity.phase() != Phase.RELAXATION
                || run == null
                || (run.window() == 0.1
                        && run.sampleEvery() == 0.01
                        && Math.abs(method.start().x().get(0) - start) < 1e-4
                        && method.start()
                                .y()
                                .equals(
                                        scheme.dynamics() == Kind.OHZEKI_ICHIKI
                                                ? method.start().x()
                                                : List.of(0.0)));
        if (!method.target().equals(target) || !dynamics || !curve) {
            field.complain(
                    "the stored references hold for the paper's target, temperature, γ, mass, start and windows, and "
                            + Names.quote(method.name()) + " has others. Use exact, or a file of your own");
        }
    }
}
