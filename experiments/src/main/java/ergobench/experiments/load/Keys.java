package ergobench.experiments.load;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Sampler;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartType;
import java.util.List;
import java.util.stream.Stream;

/** The keys of a study file that belong to no part. A test holds the JSON Schema to these lists. */
public final class Keys {
    /** What a method takes from the study unless it says otherwise. */
    public static final List<String> INHERITED = List.of(
            "dt", "replicas", "target", "start", "relaxation", "equilibrium", "accuracy", "exchange", "may-diverge");

    static final List<String> STUDY = join(
            List.of(
                    "format",
                    "title",
                    "description",
                    "choices",
                    "seed",
                    "observables",
                    "methods",
                    "checks",
                    "tuning",
                    "claims",
                    "quick"),
            INHERITED);
    /** They came after plug-ins could have parameters, and so give way to one of the same name. */
    public static final List<String> SCALES = List.of("scales", "energy-scale");

    /** With the scales, the keys of a method that give way to a plug-in's parameter. */
    public static final List<String> SCALES_AND_CLUSTER = join(SCALES, List.of("cluster"));

    public static final List<String> METHOD = join(List.of("dynamics", "quick"), INHERITED);
    public static final List<String> TUNING = List.of("bias", "effort", "targets", "only");
    static final List<String> TUNED_TARGET = List.of("target", "start", "methods");
    public static final List<String> TUNED_METHOD = List.of("dynamics", "dt", "exchange", "vary");
    public static final List<String> CLAIM = List.of(
            "number",
            "section",
            "statement",
            "rule",
            "sigmas",
            "method",
            "against",
            "observable",
            "against-observable",
            "values",
            "reference");
    public static final List<String> TARGET = List.of("potential", "temperature");
    static final List<String> DATA = List.of("file", "formula");
    public static final List<String> RELAXATION = List.of("observables", "duration", "window", "sample-every");
    public static final List<String> EQUILIBRIUM =
            List.of("observables", "burn-in", "duration", "sample-every", "histogram", "draws", "dt");
    public static final List<String> ACCURACY = List.of("burn-in", "duration", "sample-every", "moments");
    public static final List<String> EXCHANGE = List.of("temperatures", "every");
    public static final List<String> CLUSTER = List.of("every");
    public static final List<String> HISTOGRAM = List.of("from", "to", "bins");
    public static final List<String> CHECK =
            List.of("method", "quantity", "observable", "reference", "tolerance", "expect");
    public static final List<String> REFERENCE =
            List.of("value", "standard-error", "file", "stored", "slow-mode", "source");
    public static final List<String> TOLERANCE = List.of("sigmas", "absolute", "relative", "max-error", "quick");

    private Keys() {}

    /** The keys of the parameters of these parts. */
    public static List<String> of(List<? extends PartType<?>> types) {
        return types.stream().flatMap(type -> type.keys().stream()).distinct().toList();
    }

    /** Every key that some sampler or integrator of the catalog takes. */
    public static List<String> ofSamplers(Catalog catalog) {
        return Stream.of(Sampler.class, Integrator.class, HamiltonianIntegrator.class)
                .flatMap(role -> of(catalog.types(role)).stream())
                .distinct()
                .toList();
    }

    public static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    public static List<String> without(List<String> keys, String... unwanted) {
        return keys.stream().filter(key -> !List.of(unwanted).contains(key)).toList();
    }
}
