package ergobench.experiments.load.assertion;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.DataFiles;
import ergobench.experiments.load.Keys;
import ergobench.experiments.load.Limits;
import ergobench.experiments.load.table.ReferenceTable;
import ergobench.experiments.quantity.ExactAnswers;
import ergobench.experiments.quantity.Quantity;
import ergobench.experiments.reference.MethodSolver;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the {@code reference} of a check, and the files that it names. */
public final class ReferenceReader {
    private static final List<String> FORMS = List.of("value", "file", "stored", "slow-mode");

    private final Path study;
    private final Catalog catalog;
    private final Map<String, ReferenceTable> tables = new HashMap<>();

    public ReferenceReader(Path study, Catalog catalog) {
        this.study = study;
        this.catalog = catalog;
    }

    /** Finds the mistakes that do not depend on the method. */
    void validate(Field field, Quantity.Profile profile) {
        if (field.is("exact")) {
            return;
        }
        if (FORMS.stream().filter(form -> field.get(form).isPresent()).count() != 1) {
            field.complain("\"reference\" " + (field.isPresent() ? "" : "is missing. It ")
                    + "must be the word exact, or have one of the keys " + String.join(", ", FORMS));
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
        if (field.get("value").isPresent() && profile.accepts() == Quantity.Accepts.CURVE) {
            field.complain("a curve cannot be compared with one value. Use {file: ...} or exact");
        }
    }

    public Reference read(Field field, ReferenceRequest request) {
        Method method = request.method();
        Quantity.Profile profile = request.quantity().profile();
        String observable = request.observable();
        Optional<String> source = field.get("source").optionalText();
        if (field.is("exact")) {
            MethodSolver solver = new MethodSolver(method, catalog);
            solver.obstacle(profile.exactRoute(), observable)
                    .ifPresent(reason -> field.complain("there is no exact " + request.quantityName() + " for "
                            + Names.quote(method.family()) + ". " + reason));
            return new Reference.Exact(solver.source(profile.exactRoute()));
        }
        if (field.get("value").isPresent()) {
            return new Reference.Value(
                    Range.ANY.read(field.get("value")),
                    Range.NOT_NEGATIVE.read(field.get("standard-error"), 0),
                    source.orElse("the study file"));
        }
        if (field.get("slow-mode").isPresent()) {
            if (profile.phase() != Phase.RELAXATION
                    || !observable.equals("magnetization")
                    || !new MethodSolver(method, catalog).hasASlowMode()) {
                field.complain(
                        "the slow mode is the relaxation of the magnetization of xy, under gradient, ohzeki-ichiki, or hybrid from a fixed y");
            }
            return new Reference.SlowMode(
                    Range.POSITIVE.read(field.get("slow-mode")), source.orElse("closed form for the slow mode"));
        }
        if (field.get("stored").isPresent()) {
            requireThePapersSettings(field, method, profile);
        }
        try {
            return table(field).find(request, source);
        } catch (InputException | InvalidPathException e) {
            field.complain(String.valueOf(e.getMessage()));
            return new Reference.Unsolved(String.valueOf(e.getMessage()), "the study file");
        }
    }

    private static String storedText(String name) {
        Optional<String> text =
                name.matches("[a-z-]+") ? TextFiles.resource("references/" + name + ".csv") : Optional.empty();
        return text.orElseThrow(() -> new InputException(
                "there is no stored reference " + Names.quote(name) + ". There are double-well, xy and paper"));
    }

    private ReferenceTable table(Field field) {
        if (field.get("stored").isPresent()) {
            String name = field.get("stored").text();
            return tables.computeIfAbsent("stored " + name, key -> new ReferenceTable(name, storedText(name)));
        }
        String name = field.get("file").text();
        return tables.computeIfAbsent(
                "file " + name,
                key -> new ReferenceTable(name, DataFiles.textBeside(study, name, Limits.REFERENCE_BYTES)));
    }

    /** A stored reference is found by the method's name, and describes the paper's runs and no others. */
    private static void requireThePapersSettings(Field field, Method method, Quantity.Profile profile) {
        PaperSettings paper = field.get("stored").is("xy") ? PaperSettings.LATTICE : PaperSettings.WELL;
        boolean anyDynamicsWillDo = profile.exactRoute() == ExactAnswers.Route.AVERAGE;
        if (!method.target().equals(paper.target())
                || !(anyDynamicsWillDo || paper.hasTheDynamicsOf(method))
                || (profile.phase() == Phase.RELAXATION && !paper.hasTheCurveOf(method))) {
            field.complain(
                    "the stored references hold for the paper's dynamics, target, temperature, γ, mass, start and windows, and "
                            + Names.quote(method.name()) + " has others. Use exact, or a file of your own");
        } else if (!anyDynamicsWillDo) {
            PaperSettings.rightNameIfMisnamed(method)
                    .ifPresent(name -> field.complain("stored references are found by the method's name, and "
                            + Names.quote(method.name()) + " runs another dynamics. Call it " + name));
        }
    }
}
