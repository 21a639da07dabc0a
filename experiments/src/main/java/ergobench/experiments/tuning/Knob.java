package ergobench.experiments.tuning;

import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A parameter that is tuned: over a list of values, or over a range in its logarithm. A search may leave a range by a factor of {@link #BEYOND}.
 *
 * @param tested for the user's own list or range, the value at which the method's correctness is tested
 */
public record Knob(Tuning.Varied varied, Optional<Value> tested) {
    private static final double BEYOND = 100;
    private static final int DIGITS = 3;

    /** A search begins from this many values of a range. */
    private static final int STARTS = 3;

    static Knob of(Tuning.Varied varied) {
        return new Knob(varied, Optional.empty());
    }

    public String key() {
        return varied.key();
    }

    public boolean isTheUsers() {
        return tested.isPresent();
    }

    public boolean ofTheIntegrator() {
        return varied.owner() == Tuning.Owner.INTEGRATOR;
    }

    public PartSpec set(PartSpec sampler, Value value) {
        return varied.owner().set(sampler, key(), value);
    }

    boolean isARange() {
        return varied.range().isPresent();
    }

    /** How far along its range a value lies, from 0 at the low end to 1 at the high one. */
    double shareOf(Value value) {
        return StrictMath.log(value.asNumber().orElseThrow() / low()) / StrictMath.log(high() / low());
    }

    /** All the values of a list. A range has none. */
    List<Value> listed() {
        return isARange() ? List.of() : varied.values();
    }

    /** All of a list, or one from each third of a range. {@code offset}, from 0 to 1, says where in it. */
    List<Value> spread(double offset) {
        return !isARange()
                ? listed()
                : IntStream.range(0, STARTS)
                        .mapToObj(third -> at((third + offset) / STARTS))
                        .distinct()
                        .toList();
    }

    /** The value that lies this share of the way from the first to the last. */
    public Value at(double share) {
        List<Value> values = varied.values();
        return isARange()
                ? within(low() * StrictMath.pow(high() / low(), share))
                : values.get(Math.min(values.size() - 1, (int) (share * values.size())));
    }

    /** Further by this share of a range. A negative share goes back. The value of a list stays. */
    Value moved(Value from, double share) {
        return isARange() && share != 0
                ? within(from.asNumber().orElseThrow() * StrictMath.pow(high() / low(), share))
                : from;
    }

    /** The same, but a small whole number moves by at least 1. */
    Value movedAtLeastOnce(Value from, double share) {
        Value moved = moved(from, share);
        return isARange() && from instanceof Value.Whole && moved.equals(from)
                ? within(from.asNumber().orElseThrow() + Math.signum(share))
                : moved;
    }

    /** In the logarithm. A list has nothing between its values, and keeps the first. */
    Value halfway(Value from, Value to) {
        return isARange()
                ? within(Math.sqrt(from.asNumber().orElseThrow() * to.asNumber().orElseThrow()))
                : from;
    }

    /** Whether a better value may lie beyond it. Only numbers have an order, and a range has no edge where the parameter allows no more. */
    boolean isAtTheEdge(Value value) {
        List<Value> values = varied.values();
        if (isARange()) {
            return value.equals(rounded(low() / BEYOND)) || value.equals(rounded(high() * BEYOND));
        }
        return value.asNumber().isPresent()
                && values.size() > 1
                && (value.equals(values.get(0)) || value.equals(values.get(values.size() - 1)));
    }

    /** The value that a winner's setting prints in this way. */
    Value printedAs(String text) {
        if (varied.values().get(0) instanceof Value.Real) {
            return new Value.Real(Double.parseDouble(text));
        }
        return isARange()
                ? new Value.Whole(Long.parseLong(text))
                : listed().stream()
                        .filter(value -> Declaration.text(value).equals(text))
                        .findFirst()
                        .orElseThrow();
    }

    private Value within(double number) {
        Tuning.Allowed allowed = varied.range().orElseThrow();
        Value near = rounded(Math.max(low() / BEYOND, Math.min(high() * BEYOND, number)));
        double kept = Math.max(
                allowed.least(), Math.min(allowed.most(), near.asNumber().orElseThrow()));
        return near instanceof Value.Whole ? rounded(kept) : new Value.Real(kept);
    }

    private Value rounded(double number) {
        return varied.values().get(0) instanceof Value.Whole
                ? new Value.Whole(Math.round(number))
                : new Value.Real(Numbers.round(number, DIGITS));
    }

    private double low() {
        return varied.values().get(0).asNumber().orElseThrow();
    }

    private double high() {
        return varied.values().get(1).asNumber().orElseThrow();
    }
}
