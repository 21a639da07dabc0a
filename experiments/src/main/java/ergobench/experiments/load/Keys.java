package ergobench.experiments.load;

import ergobench.experiments.study.Kind;
import java.util.List;
import java.util.stream.Stream;

/** The keys of a study file. A test holds the JSON Schema to these lists. */
final class Keys {
    /** What a method takes from the study unless it says otherwise. */
    static final List<String> INHERITED =
            List.of("dt", "replicas", "target", "start", "relaxation", "equilibrium", "may-diverge");

    static final List<String> STUDY = join(
            List.of("format", "title", "description", "choices", "seed", "observables", "methods", "checks", "quick"),
            INHERITED);
    static final List<String> METHOD = join(List.of("dynamics", "quick"), INHERITED);
    static final List<String> PARAMETERS = Stream.of(Kind.values())
            .flatMap(kind -> kind.keys().stream())
            .distinct()
            .toList();
    static final List<String> TARGET = List.of("potential", "side", "formula", "temperature");
    static final List<String> RELAXATION = List.of("observables", "duration", "window", "sample-every");
    static final List<String> EQUILIBRIUM = List.of("observables", "burn-in", "duration", "sample-every", "histogram");
    static final List<String> HISTOGRAM = List.of("from", "to", "bins");
    static final List<String> CHECK = List.of(
            "method", "quantity", "observable", "reference", "tolerance", "expect", "threshold", "towards", "from");
    static final List<String> REFERENCE = List.of("value", "standard-error", "file", "stored", "slow-mode", "source");
    static final List<String> TOLERANCE = List.of("sigmas", "absolute", "relative", "max-error", "quick");

    private Keys() {}

    static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static List<String> without(List<String> keys, String... unwanted) {
        return keys.stream().filter(key -> !List.of(unwanted).contains(key)).toList();
    }
}
