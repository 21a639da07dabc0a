package ergobench.experiments.tuning;

import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A parameter that is tuned, with the values that may be tried.
 *
 * @param first the index of the value that a search begins with
 * @param tryAll whether the user gave the list, so that every value is tried
 */
public record Knob(String key, Tuning.Owner owner, List<Value> values, int first, boolean tryAll) {
    /** A list under {@code vary}. The search begins at the value that is nearest to the sampler's own. */
    static Knob of(Tuning.Varied varied, PartSpec sampler) {
        double written = varied.owner()
                .find(sampler, varied.key())
                .orElseThrow()
                .asNumber()
                .orElseThrow();
        Double nearest =
                Collections.min(varied.values(), Comparator.comparingDouble(value -> Math.abs(value - written)));
        return new Knob(
                varied.key(),
                varied.owner(),
                varied.values().stream().<Value>map(Value.Real::new).toList(),
                varied.values().indexOf(nearest),
                false);
    }

    /** With its numbers multiplied, to two digits. */
    Knob times(double unit) {
        List<Value> scaled = values.stream()
                .<Value>map(value ->
                        new Value.Real(Numbers.round(unit * value.asNumber().orElseThrow(), 2)))
                .toList();
        return new Knob(key, owner, scaled, first, tryAll);
    }

    public boolean ofTheIntegrator() {
        return owner == Tuning.Owner.INTEGRATOR;
    }

    public PartSpec set(PartSpec sampler, int index) {
        return owner.set(sampler, key, values.get(index));
    }

    /** The index of the value that a winner had. A time may have been rounded since, and then it is the nearest. */
    int nearestTo(String chosen) {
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
