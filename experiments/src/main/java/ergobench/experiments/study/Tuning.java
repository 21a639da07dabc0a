package ergobench.experiments.study;

import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A method whose step and parameters are searched, as {@code compare} searches them.
 *
 * @param target the name of its target in the study file
 * @param first the setting that the search begins with. It has no runs of its own
 * @param bias the error in ⟨U⟩ that a setting may have, as a share of U's standard deviation
 * @param effort the length of a trial, as a multiple of one of {@code compare}
 */
public record Tuning(String target, Method first, List<Varied> varied, double bias, double effort) {
    public static final double DEFAULT_BIAS = 0.02;

    /** A parameter, and the rising values that may be tried. */
    public record Varied(String key, Owner owner, List<Double> values) {}

    /** Whose parameter it is. */
    public enum Owner {
        SAMPLER,
        INTEGRATOR,
        /** It is a constant of the formula for H_y. */
        AUXILIARY;

        public PartSpec set(PartSpec sampler, String key, Value value) {
            return switch (this) {
                case SAMPLER -> sampler.with(key, value);
                case INTEGRATOR ->
                    sampler.with(
                            "integrator",
                            inner(sampler, "integrator").orElseThrow().with(key, value));
                case AUXILIARY -> {
                    Map<String, Double> changed = new TreeMap<>(constants(sampler));
                    changed.put(key, value.asNumber().orElseThrow());
                    yield sampler.with(
                            "auxiliary",
                            inner(sampler, "auxiliary")
                                    .orElseThrow()
                                    .with("parameters", new Value.NamedNumbers(changed)));
                }
            };
        }

        /** Empty unless this owner has a value of that name. */
        public Optional<Value> find(PartSpec sampler, String key) {
            return switch (this) {
                case SAMPLER -> Optional.ofNullable(sampler.parameters().get(key));
                case INTEGRATOR ->
                    inner(sampler, "integrator").map(part -> part.parameters().get(key));
                case AUXILIARY ->
                    Optional.ofNullable(constants(sampler).get(key)).map(Value.Real::new);
            };
        }

        private static Optional<PartSpec> inner(PartSpec sampler, String key) {
            return sampler.parameters().get(key) instanceof PartSpec part ? Optional.of(part) : Optional.empty();
        }

        private static Map<String, Double> constants(PartSpec sampler) {
            Value found = inner(sampler, "auxiliary")
                    .map(part -> part.parameters().get("parameters"))
                    .orElse(null);
            return found instanceof Value.NamedNumbers named ? named.numbers() : Map.of();
        }
    }
}
