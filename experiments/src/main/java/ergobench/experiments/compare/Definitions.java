package ergobench.experiments.compare;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Json;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Digests of all that each piece of a comparison depends on, apart from the program's code. */
record Definitions(Catalog catalog, Rules rules, List<ComparedTarget> forCorrectness) {
    /** Rises with any change to how schemes are tested and tuned. The shipped results must then be recorded anew. */
    private static final int PROTOCOL = 1;

    String ofTruth(ComparedTarget target) {
        return digest("truth", describe(target, PartSpec.of("mala")));
    }

    /** The tests of paths ignore the user's lists for γ and the mass, and the tests of averages do not. So both settings count. */
    String ofCorrectness(ComparedScheme scheme) {
        return digest(
                "correctness",
                Stream.of(scheme, scheme.withItsOwnListsOnly())
                        .distinct()
                        .flatMap(each -> forCorrectness.stream().map(target -> ofScheme(each, target, rules.gamma())))
                        .collect(Collectors.joining()));
    }

    /** Unless γ is fixed, the result does not depend on the γ of the tests. The digest then takes 0 for it, so that every such γ finds the same stored result. */
    String ofStanding(ComparedScheme scheme, ComparedTarget target) {
        boolean fixed = rules.gammaIsFixed() && scheme.family() == Family.HYBRID;
        String lists = scheme.given().stream()
                .map(knob -> knob.key()
                        + knob.values().stream()
                                .map(value -> value instanceof Value.File file
                                        ? file.name() + file.digest()
                                        : Declaration.text(value))
                                .toList())
                .collect(Collectors.joining(";"));
        return digest("standing", ofScheme(scheme, target, fixed ? rules.gamma() : 0) + fixed + lists + target.name());
    }

    String ofTuning(Tuning tuning) {
        return digest(
                "tuning",
                rules.seed()
                        + Manifest.definition(List.of(), List.of(tuning))
                        + catalog.plugInsOf(List.of(tuning.first())));
    }

    private String ofScheme(ComparedScheme scheme, ComparedTarget target, double gamma) {
        return Json.oneLine(
                List.of(scheme.name(), rules.seed(), rules.bias(), describe(target, scheme.untuned(1, 1, gamma))));
    }

    private String describe(ComparedTarget target, PartSpec sampler) {
        List<Method> method = List.of(target.method("", sampler, 1, 1, null, null));
        return Manifest.definition(method) + catalog.plugInsOf(method);
    }

    private static String digest(String kind, String content) {
        return Digests.of(PROTOCOL + " " + Manifest.NUMERICS + " " + kind + " " + content)
                .substring(0, 32);
    }
}
