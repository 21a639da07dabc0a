package ergobench.reports.figure;

import java.util.List;
import java.util.Optional;

/** Tables of ratios, one above the other, whose cells are darker the nearer they are to 1. {@code name} is the stem of its files. */
public record HeatTable(String name, String caption, List<Sheet> sheets) {
    /** One table. */
    public record Sheet(String title, List<String> columns, List<Strip> rows) {}

    /**
     * One row.
     *
     * @param marker the one that its method has in other figures, if it is in any
     * @param outlined whether the row is the subject of the report
     */
    public record Strip(String label, Optional<Style> marker, boolean outlined, List<Tile> tiles) {}

    /** One cell. With no measured {@code ratio} it stays grey. */
    public record Tile(String text, Optional<Double> ratio) {}
}
