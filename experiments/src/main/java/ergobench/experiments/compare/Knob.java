package ergobench.experiments.compare;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.comparison.Standing;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A parameter that is tuned, with the values that may be tried.
 *
 * @param ofTheIntegrator whether it belongs to the sampler's integrator, and not to the sampler
 * @param first the index of the value that a search begins with
 * @param tryAll whether the user gave the list, so that every value is tried
 */
record Knob(String key, boolean ofTheIntegrator, List<Value> values, int first, boolean tryAll) {
    /** The numbers are in units of {@code unit}, and {@code first} is one of them. */
    static Knob of(String key, double unit, double first, double... numbers) {
        List<Double> listed = Arrays.stream(numbers).boxed().toList();
        return new Knob(
                key,
                false,
                listed.stream()
                        .<Value>map(number -> new Value.Real(Numbers.round(unit * number, 2)))
                        .toList(),
                listed.indexOf(first),
                false);
    }

    PartSpec set(PartSpec sampler, int index) {
        return ofTheIntegrator
                ? sampler.with(
                        "integrator",
                        ((PartSpec) requireNonNull(sampler.parameters().get("integrator")))
                                .with(key, values.get(index)))
                : sampler.with(key, values.get(index));
    }

    /** The index of the value that a winner had. A time may have been rounded since, and then it is the nearest. */
    int nearestTo(Standing.Setting setting) {
        String chosen = setting.parameters().stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
        ToDoubleFunction<Value> distance = value -> value.asNumber().isPresent()
                ? Math.abs(value.asNumber().getAsDouble() - Double.parseDouble(chosen))
                : Declaration.text(value).equals(chosen) ? 0 : 1;
        return values.indexOf(Collections.min(values, Comparator.comparingDouble(distance)));
    }

    /** Only numbers have an order, and so an edge beyond which a better value may lie. */
    boolean isAtTheEdge(int index) {
        return values.get(0).asNumber().isPresent() && values.size() > 1 && (index == 0 || index == values.size() - 1);
    }
}
