package ergobench.experiments.study;

import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * A method whose step and parameters are searched, as {@code compare} searches them.
 *
 * @param target the name of its target in the study file
 * @param first the method as it is written. It has no runs of its own
 * @param bias the error that a mean may have, as a share of its quantity's standard deviation
 * @param effort the length of a trial, as a multiple of one of {@code compare}
 * @param inStandardUnits false in stored results whose search had the target's own units, and started from the written setting
 */
public record Tuning(
        String target, Method first, List<Varied> varied, double bias, double effort, boolean inStandardUnits) {
    public static final double DEFAULT_BIAS = 0.02;

    /** The target is the method's first swept value. */
    public String nameWithoutTheTarget() {
        return Method.Swept.name(
                first.family(), first.sweep().subList(1, first.sweep().size()));
    }

    /** A parameter, and the values that may be tried, with numbers in rising order. A {@code range} has its two ends as its values. */
    public record Varied(String key, Owner owner, List<Value> values, Optional<Allowed> range) {
        public boolean covers(Value value) {
            ToDoubleFunction<Value> number = each -> each.asNumber().orElseThrow();
            return range.isEmpty()
                    ? values.contains(value)
                    : number.applyAsDouble(values.get(0)) <= number.applyAsDouble(value)
                            && number.applyAsDouble(value) <= number.applyAsDouble(values.get(1));
        }
    }

    /** What a parameter's declaration allows, for a search that leaves its range. */
    public record Allowed(double least, double most) {}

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

        /** Those of the formula for H_y. */
        public static Map<String, Double> constants(PartSpec sampler) {
            Value found = inner(sampler, "auxiliary")
                    .map(part -> part.parameters().get("parameters"))
                    .orElse(null);
            return found instanceof Value.NamedNumbers named ? named.numbers() : Map.of();
        }
    }
}
