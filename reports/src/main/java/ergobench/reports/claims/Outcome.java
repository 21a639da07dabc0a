package ergobench.reports.claims;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A verdict on a claim, or on a part of one. */
enum Outcome {
    HOLDS,
    CANNOT_BE_TOLD,
    FAILS;

    static Outcome decide(boolean surelyHolds, boolean surelyFails) {
        return surelyHolds ? HOLDS : surelyFails ? FAILS : CANNOT_BE_TOLD;
    }

    /** For a claim that needs all these parts: one that fails is enough. */
    static Outcome ofParts(Stream<Outcome> parts) {
        return parts.max(Comparator.naturalOrder()).orElse(CANNOT_BE_TOLD);
    }

    /** For a claim that can be read in these ways. A verdict that turns on the reading cannot be told. */
    static Outcome ofReadings(Stream<Outcome> readings) {
        List<Outcome> distinct = readings.distinct().toList();
        return distinct.size() == 1 ? distinct.get(0) : CANNOT_BE_TOLD;
    }
}
