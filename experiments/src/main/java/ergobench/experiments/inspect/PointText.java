package ergobench.experiments.inspect;

import ergobench.core.model.Coordinates;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A point as text. */
final class PointText {
    private static final int MOST_SHOWN = 8;

    private PointText() {}

    /** Such as "x = 1, y = 0.5". */
    static String describe(Coordinates coordinates, List<Double> point) {

        return IntStream.range(0, Math.min(MOST_SHOWN, point.size()))
                .mapToObj(row -> coordinates.nameOf(row) + " = " + Numbers.brief(point.get(row), 4))
                .collect(Collectors.joining(", ", "", point.size() > MOST_SHOWN ? ", …" : ""));
    }
}
