package ergobench.experiments.load.method;

import ergobench.experiments.load.Keys;
import ergobench.experiments.load.Limits;
import ergobench.experiments.study.Exchange;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code exchange: {temperatures, every}}. */
final class ExchangeReader {
    private ExchangeReader() {}

    /** {@code every} has been picked from its sweep. {@code transition} is the time that one transition of the sampler takes. */
    static @Nullable Exchange read(Field field, Field every, double temperature, double transition) {
        if (!PhaseReader.hasKeys(field, Keys.EXCHANGE)) {
            return null;
        }
        List<Field> listed = field.get("temperatures").items();
        if (listed.isEmpty() || listed.size() > Limits.TEMPERATURES) {
            field.get("temperatures")
                    .complain("\"temperatures\" must list from 1 to " + Limits.TEMPERATURES
                            + " above the target's, as in [2, 4, 8]");
        }
        List<Double> temperatures = new ArrayList<>();
        for (Field item : listed) {
            double below = temperatures.isEmpty() ? temperature : temperatures.get(temperatures.size() - 1);
            temperatures.add(Range.POSITIVE.read(item));
            if (temperatures.get(temperatures.size() - 1) <= below) {
                item.complain("must be above " + Numbers.exact(below)
                        + ". The temperatures rise from the target's, which is not listed");
            }
        }
        double time = every.is("dt") ? transition : Range.POSITIVE.read(every);
        return new Exchange(List.copyOf(temperatures), time);
    }

    /** It takes two rounds to try every pair. */
    static void requireSwapsWithin(Field every, Exchange exchange, List<Double> durations) {
        if (durations.stream().anyMatch(duration -> duration < 2 * exchange.every())) {
            every.complain("must be at most half of each run's duration, or some neighbours never try to swap");
        }
    }
}
