package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import ergobench.experiments.standings.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes the trials of one search, and keeps them all. Each has noise of its own. */
final class Logbook {
    /** A trial that ends early, by diverging, counts as this share of its length. */
    private static final double EARLY_END = 0.1;

    record Entry(List<Value> setting, Attempt attempt) {}

    private final Landscape landscape;
    private final String noise;
    private final List<Entry> entries = new ArrayList<>();
    private double spent;

    Logbook(Landscape landscape, String noise) {
        this.landscape = landscape;
        this.noise = noise;
    }

    /** The {@code length} is a share of a full trial. {@code nearby} are the scores of a trial like this one. One that was thrown far has no scores here. */
    Attempt run(List<Value> setting, double step, double length, Optional<Scoresheet> nearby) {
        Landscape.Probe probe = Landscape.Probe.of(setting, step, length, noise + " " + entries.size());
        Attempt made = landscape.run(nearby.map(probe::like).orElse(probe));
        Attempt attempt = made.wasThrownFar() ? new Attempt(step, Trial.Outcome.FAR_OFF, null) : made;
        entries.add(new Entry(probe.setting(), attempt));
        spent += length * (made.measured().isPresent() ? 1 : EARLY_END);
        return attempt;
    }

    List<Entry> entries() {
        return entries;
    }

    /** In full trials. */
    double spent() {
        return spent;
    }
}
