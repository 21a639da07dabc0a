package ergobench.experiments.results;

import ergobench.core.api.Estimate;
import ergobench.core.model.Coordinates;
import ergobench.core.simulation.Scales;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The best setting that a search has found for one goal, measured again on fresh noise. Comparisons and studies both judge by it.
 *
 * @param calls the gradient calls that the goal takes
 * @param growthWithEnergies the factor by which those grow if energy calls are charged too. A comparison of format 1 did not store it
 */
public record Optimum(Setting setting, Estimate calls, Optional<Double> growthWithEnergies) {
    private static final List<String> UNITS = List.of("scales", "energy-scale");

    /** What the gradient calls are counted for. */
    public enum Goal {
        EFFECTIVE_SAMPLE,
        LOW_ERROR
    }

    /**
     * A step and parameters. It is part of the format of comparison.json.
     *
     * @param dt for a sampler that adapts its step, the mean of the adapted ones
     * @param parameters those that were tuned
     * @param atTheEdge the keys of those whose best value is the first or the last that could be tried
     */
    public record Setting(double dt, List<Chosen> parameters, List<String> atTheEdge) {
        /** For a table that has no room for them. */
        public Setting withoutItsUnits() {
            return new Setting(
                    dt,
                    parameters.stream()
                            .filter(chosen -> !UNITS.contains(chosen.key))
                            .toList(),
                    atTheEdge);
        }

        /** Such as "gamma=2 mass=0.1". */
        public String parametersInWords() {
            return parameters.stream()
                    .map(chosen -> chosen.key + "=" + chosen.value)
                    .collect(Collectors.joining(" "));
        }
    }

    /** The value of a tuned parameter. */
    public record Chosen(String key, String value) {}

    /** With the units of its setting after the parameters, under their keys in a study. Several scales are written like "a:10;b:0.01". */
    public Optimum inUnitsOf(Scales scales, Coordinates coordinates) {
        List<Double> each = scales.ofCoordinates();
        List<Chosen> all = new ArrayList<>(setting.parameters);
        all.add(new Chosen(
                UNITS.get(0),
                IntStream.range(0, each.size())
                        .mapToObj(row ->
                                (each.size() == 1 ? "" : coordinates.nameOf(row) + ":") + Numbers.exact(each.get(row)))
                        .collect(Collectors.joining(";"))));
        all.add(new Chosen(UNITS.get(1), Numbers.exact(scales.ofEnergy())));
        return new Optimum(new Setting(setting.dt, all, setting.atTheEdge), calls, growthWithEnergies);
    }

    public Optional<Estimate> callsWithEnergies() {
        return growthWithEnergies.map(factor -> new Estimate(factor * calls.value(), factor * calls.standardError()));
    }
}
