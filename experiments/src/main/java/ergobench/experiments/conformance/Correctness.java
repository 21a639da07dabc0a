package ergobench.experiments.conformance;

import ergobench.experiments.standings.Flow;
import ergobench.experiments.standings.Ladder;
import ergobench.experiments.standings.Paths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the tests of one method found. They depend on no target of the ranking. With a {@code fault} it could not be tested at all. */
public record Correctness(
        @Nullable String fault,
        @Nullable Paths paths,
        @Nullable Flow flow,
        List<Ladder> ladders) {
    static Correctness withTheFault(String fault) {
        return new Correctness(fault, null, null, List.of());
    }
}
