package ergobench.reports.ranking;

import ergobench.reports.page.Part;

/** What the tests say of a scheme, or of one order that it declares, from the best to the worst. */
enum Grade {
    CORRECT(Part.Tone.GOOD),
    /** Nothing speaks against it, but something that it claims could not be tested. */
    UNTESTED(Part.Tone.UNSURE),
    /** It samples the right thing as far as is known, but does less than it should. */
    FALLS_SHORT(Part.Tone.BAD),
    /** It samples the wrong thing, however small the step. */
    WRONG(Part.Tone.BAD);

    private final Part.Tone tone;

    Grade(Part.Tone tone) {
        this.tone = tone;
    }

    Part.Tone tone() {
        return tone;
    }

    /** Whether the command succeeds. */
    boolean holds() {
        return this == CORRECT || this == UNTESTED;
    }
}
