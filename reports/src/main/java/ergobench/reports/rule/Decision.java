package ergobench.reports.rule;

import ergobench.reports.page.Part;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A verdict on a claim, or on a part of one. */
enum Decision {
    HOLDS("holds", "reproduced", "wins", Part.Tone.GOOD),
    CANNOT_BE_TOLD("cannot be told", "cannot be told", "open", Part.Tone.UNSURE),
    FAILS("does not hold", "differs", "loses", Part.Tone.NOTABLE);

    final String onANewClaim;
    final String onAPublishedClaim;
    final String inADuel;
    final Part.Tone tone;

    Decision(String onANewClaim, String onAPublishedClaim, String inADuel, Part.Tone tone) {
        this.onANewClaim = onANewClaim;
        this.onAPublishedClaim = onAPublishedClaim;
        this.inADuel = inADuel;
        this.tone = tone;
    }

    static Decision decide(boolean surelyHolds, boolean surelyFails) {
        return surelyHolds ? HOLDS : surelyFails ? FAILS : CANNOT_BE_TOLD;
    }

    /** For a claim that needs all these parts: one that fails is enough. */
    static Decision ofParts(Stream<Decision> parts) {
        return parts.max(Comparator.naturalOrder()).orElse(CANNOT_BE_TOLD);
    }

    /** For a claim that can be read in these ways. A verdict that turns on the reading cannot be told. */
    static Decision ofReadings(Stream<Decision> readings) {
        List<Decision> distinct = readings.distinct().toList();
        return distinct.size() == 1 ? distinct.get(0) : CANNOT_BE_TOLD;
    }

    /** No gap is an agreement only where a gap could have been seen. */
    static Decision ofAgreement(Decision thereIsAGap, boolean precise) {
        return decide(thereIsAGap != HOLDS && precise, thereIsAGap == HOLDS);
    }
}
