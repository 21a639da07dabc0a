package ergobench.core.nuts;

import java.util.ArrayList;
import java.util.List;

/**
 * The stretches of a burn-in over which Stan estimates the masses. The first 75 transitions and the last 50 tune the
 * step alone. Between them lie windows of 25, 50, 100, …, and the last takes in what a next one would not fill.
 *
 * @param start the number of transitions before the first window
 * @param ends the number of transitions after which each window is complete
 */
record MassWindows(long start, List<Long> ends) {
    private static final long BEFORE = 75;
    private static final long FIRST = 25;
    private static final long AFTER = 50;

    /** A shorter burn-in tunes the step alone. */
    private static final long FEWEST_TRANSITIONS = 20;

    static MassWindows of(long burnIn) {
        if (burnIn < FEWEST_TRANSITIONS) {
            return new MassWindows(burnIn, List.of());
        }
        if (burnIn < BEFORE + FIRST + AFTER) {
            return new MassWindows(15 * burnIn / 100, List.of(burnIn - burnIn / 10));
        }
        long last = burnIn - AFTER;
        List<Long> ends = new ArrayList<>(List.of(BEFORE + FIRST));
        for (long end = BEFORE + FIRST, size = 2 * FIRST; end < last; size *= 2) {
            end = end + 3 * size > last ? last : end + size;
            ends.add(end);
        }
        return new MassWindows(BEFORE, ends);
    }

    /** Whether the nth transition, counted from 1, lies in a window. */
    boolean cover(long transition) {
        return transition > start && !ends.isEmpty() && transition <= ends.get(ends.size() - 1);
    }
}
