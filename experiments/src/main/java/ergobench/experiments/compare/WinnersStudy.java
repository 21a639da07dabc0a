package ergobench.experiments.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import ergobench.core.api.Estimate;
import ergobench.core.model.Coordinates;
import ergobench.core.simulation.Scales;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.truth.Truth;
import ergobench.experiments.tuning.Search;
import ergobench.experiments.tuning.Workshop;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A study that runs each method on one target at its printed settings, on fresh noise. Its checks hold only if the ranking's figures come back. */
final class WinnersStudy {
    private static final int CHAINS = 32;
    private static final int CHAINS_IN_FEW_VARIABLES = 256;
    private static final int FEW_VARIABLES = 10;

    /** For each chain, in effective samples. */
    private static final double BURN_IN = 30;

    private static final double DURATION = 300;

    /** A sampler may adapt for this many transitions. */
    private static final double SHORTEST_BURN_IN = 1000;

    /** A run to low error lasts this many times its figure. */
    private static final double LENGTH_OVER_SCORE = 3;

    /** A shorter run meets fewer rare events, and so differs by more than its error. */
    private static final double RELATIVE_TOLERANCE = 0.1;

    private final NamedTarget target;
    private final String stem;
    private final Workshop workshop;
    private final Coordinates coordinates;
    private final ObjectNode study = JsonNodeFactory.instance.objectNode();
    private final Map<String, byte[]> files = new TreeMap<>();

    /** The names of its files begin with {@code stem}. */
    WinnersStudy(NamedTarget target, String stem, Workshop workshop) {
        this.target = target;
        this.stem = stem;
        this.workshop = workshop;
        coordinates = workshop.catalog().model(target.target()).coordinates();
        study.put("format", 1).put("title", "The winners on " + target.name()).put("seed", 1);
        addPart(study.putObject("target"), "potential", target.target().potential())
                .put("temperature", target.target().temperature());
    }

    boolean isEmpty() {
        return !study.has("methods");
    }

    JsonNode tree() {
        return study;
    }

    Map<String, byte[]> files() {
        return files;
    }

    void add(Search search, Standing standing) {
        Standing.Best best = standing.best();
        if (best != null) {
            addSamples(
                    search.winner(search.space().name(), best.setting(), workshop),
                    best,
                    search.terms().bias());
        }
        Standing.LowError lowError = standing.lowError();
        if (lowError != null && lowError.calls() != null) {
            addLowError(search.winner(search.space().name() + " to low error", lowError.setting(), workshop), lowError);
        }
    }

    private void addSamples(Method method, Standing.Best best, double allowedBias) {
        Standing.Particulars particulars = requireNonNull(best.particulars());
        double perSample = 1 / (best.efficiency().value() * particulars.callsPerTransition());
        ObjectNode run = addRun(method, "equilibrium", BURN_IN * perSample, DURATION * Math.max(1, perSample));
        Stream.of(particulars.slowest(), "energy").distinct().forEach(run.withArrayProperty("observables")::add);
        addFigure(
                method,
                "effective-samples",
                particulars.slowest(),
                best.efficiency().value(),
                particulars);
        Truth.Known energy = workshop.truthOf(target).energy();
        addCheck(method, "average", "energy", energy.mean())
                .putObject("tolerance")
                .put("absolute", allowedBias * energy.deviation());
    }

    private void addLowError(Method method, Standing.LowError found) {
        double perTransition = requireNonNull(found.particulars()).callsPerTransition();
        Estimate calls = requireNonNull(found.calls());
        Truth truth = workshop.truthOf(target);
        String table = Csv.write(
                "observable,mean,variance",
                truth.quantities().stream()
                        .limit(truth.heldToLowError())
                        .map(known ->
                                Csv.cells(known.name(), known.mean().value(), known.deviation() * known.deviation())));
        addRun(
                        method,
                        "accuracy",
                        found.burnInCalls() / perTransition,
                        LENGTH_OVER_SCORE * calls.value() / perTransition)
                .putObject("moments")
                .put("file", addFile("moments.csv", table.getBytes(UTF_8)));
        addFigure(
                method, "gradients-to-low-error", Accuracy.LARGEST, calls.value(), requireNonNull(found.particulars()));
    }

    /** The lengths are in transitions. Returns the mapping of the run. */
    private ObjectNode addRun(Method method, String kind, double burnIn, double duration) {
        study.putIfAbsent("start", byCoordinate(method.start().x()));
        ObjectNode entry = addPart(
                        study.withObjectProperty("methods").putObject(method.name()), "dynamics", method.sampler())
                .put("dt", method.dt())
                .put("replicas", coordinates.dimension() <= FEW_VARIABLES ? CHAINS_IN_FEW_VARIABLES : CHAINS);
        Scales scales = method.scales();
        if (scales != null) {
            entry.put("energy-scale", scales.ofEnergy()).set("scales", byCoordinate(scales.ofCoordinates()));
        }
        double transition = method.dt()
                * (double) workshop.catalog().sampler(method.sampler()).stepsPerTransition(method.dt());
        DoubleUnaryOperator time =
                transitions -> Numbers.round(Math.ceil(Numbers.round(transitions, 2)) * transition, 14);
        return entry.putObject(kind)
                .put("burn-in", time.applyAsDouble(Math.max(SHORTEST_BURN_IN, burnIn)))
                .put("duration", time.applyAsDouble(duration))
                .put("sample-every", time.applyAsDouble(1));
    }

    /** A run at the same setting does not share the error of the search. */
    private void addFigure(Method method, String quantity, String observable, double figure, Standing.Particulars run) {
        addCheck(method, quantity, observable, new Estimate(figure, figure * run.errorOfTheRun()))
                .putObject("tolerance")
                .put("relative", RELATIVE_TOLERANCE);
    }

    private ObjectNode addCheck(Method method, String quantity, String observable, Estimate reference) {
        ObjectNode check = study.withArrayProperty("checks")
                .addObject()
                .put("method", method.name())
                .put("quantity", quantity)
                .put("observable", observable);
        check.putObject("reference")
                .put("value", reference.value())
                .put("standard-error", reference.standardError())
                .put("source", "the comparison");
        return check;
    }

    private JsonNode byCoordinate(List<Double> values) {
        if (values.size() == 1) {
            return Json.tree(values.get(0));
        }
        ObjectNode mapping = study.objectNode();
        IntStream.range(0, values.size()).forEach(row -> mapping.put(coordinates.nameOf(row), values.get(row)));
        return mapping;
    }

    /** The parameters of a part, and of those within it, stand beside its name. */
    private ObjectNode addPart(ObjectNode mapping, String key, PartSpec part) {
        mapping.put(key, part.name());
        part.parameters().forEach((name, value) -> {
            if (value instanceof PartSpec inner) {
                addPart(mapping, name, inner);
            } else if (value instanceof Value.NamedNumbers constants) {
                mapping.set(name, Json.tree(constants.numbers()));
            } else if (value instanceof Value.Data data) {
                mapping.putObject(name)
                        .put("file", addFile("data.csv", tableOf(data).getBytes(UTF_8)))
                        .put("formula", data.formula());
            } else if (value instanceof Value.File file) {
                mapping.put(
                        name,
                        addFile(
                                file.digest().substring(0, 6) + "-"
                                        + Path.of(file.name()).getFileName(),
                                requireNonNull(file.content())));
            } else {
                mapping.set(
                        name,
                        value instanceof Value.Text text
                                ? Json.tree(text.text())
                                : Json.parse(Declaration.text(value)));
            }
        });
        return mapping;
    }

    private static String tableOf(Value.Data data) {
        Map<String, double[]> columns = new TreeMap<>(requireNonNull(data.columns()));
        return Csv.write(
                String.join(",", columns.keySet()),
                IntStream.range(0, data.rows())
                        .mapToObj(row -> columns.values().stream()
                                .map(column -> Numbers.exact(column[row]))
                                .toList()));
    }

    private String addFile(String ending, byte[] content) {
        files.put(stem + "." + ending, content);
        return stem + "." + ending;
    }
}
