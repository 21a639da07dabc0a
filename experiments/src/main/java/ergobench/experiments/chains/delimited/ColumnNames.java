package ergobench.experiments.chains.delimited;

import ergobench.experiments.chains.reader.Elements;
import ergobench.experiments.text.Cells;
import ergobench.experiments.text.DelimitedTable;
import ergobench.experiments.text.Line;
import ergobench.experiments.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the names of a chain's columns: in its heading, in its comments, or in a file beside it. */
final class ColumnNames {
    private static final int LARGEST_FILE_OF_NAMES = 1 << 20;

    /** Ways to part the names in a comment, besides the table's own. */
    private static final List<Pattern> GAPS = Stream.of(
                    "\\h*\\t\\h*", "\\h{2,}", "\\h*[,;]\\h*", "[\\h,;]+", "[\\h,;]+(?![(\\[\\h])")
            .map(Pattern::compile)
            .toList();

    private ColumnNames() {}

    /** One for each cell of the first row. A column of row names has an empty one, and a name that is taken gets a number. */
    static List<String> of(Path file, DelimitedTable table, DelimitedTable.Row first, List<Line> comments) {
        List<String> cells = first.cells();
        int width =
                cells.size() - (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty() ? 1 : 0);
        List<String> texts = comments.stream().map(Line::text).toList();
        return distinct(inTheHeading(table, first, width)
                .or(() -> texts.stream()
                        .flatMap(text -> Conventions.fields(text).stream())
                        .reduce((earlier, later) -> later))
                .or(() -> Conventions.legends(texts, width))
                .or(() -> inTheLastComment(table, comments, width))
                .or(() -> beside(file, width))
                .orElseGet(() ->
                        IntStream.range(0, width).mapToObj(Elements::numbered).toList()));
    }

    private static Optional<List<String>> inTheHeading(DelimitedTable table, DelimitedTable.Row first, int width) {
        List<String> header = table.header();
        if (header.isEmpty()) {
            return Optional.empty();
        }
        // R's write.table has no heading over its row names. Between commas, a further cell could also be a decimal
        // part.
        String label = first.cells().get(0);
        boolean isARowName = Cells.isWord(label) || label.matches(table.delimiter() == ',' ? "1" : "\\d+");
        if (width == header.size() + 1 && isARowName) {
            return Optional.of(Stream.concat(Stream.of(""), header.stream()).toList());
        }
        return Optional.of(
                table.delimiter() == ' ' && header.size() > width
                        ? inText(String.join(" ", header), width).orElse(header)
                        : header);
    }

    /** NumPy, OpenMM and Cobaya write the heading as a comment. A ruler may lie beneath it. */
    private static Optional<List<String>> inTheLastComment(DelimitedTable table, List<Line> comments, int width) {
        return comments.stream()
                .filter(comment -> !comment.text().matches("[-=#*_\\h]*"))
                .reduce((earlier, later) -> later)
                .flatMap(last -> table.cellsOf(last).size() == width
                        ? Optional.of(table.cellsOf(last))
                        : inText(last.text(), width))
                .filter(names -> !names.stream().allMatch(Cells::isNumber));
    }

    private static Optional<List<String>> inText(String text, int width) {
        return GAPS.stream()
                .map(gap -> List.of(gap.split(text)))
                .filter(names -> names.size() == width)
                .findFirst();
    }

    /** Each line starts with a parameter's name, and a star marks a derived one. The first two columns are not listed. */
    private static Optional<List<String>> beside(Path file, int width) {
        return Conventions.filesOfNames(file).stream()
                .filter(Files::isRegularFile)
                .map(names ->
                        TextFiles.read(names, LARGEST_FILE_OF_NAMES).lines().filter(line -> !line.isBlank()))
                .map(lines -> lines.map(line -> line.strip().split("\\h", 2)[0].replaceFirst("\\*$", "")))
                .map(names -> Stream.concat(Stream.of("weight", "minuslogpost"), names)
                        .toList())
                .filter(names -> names.size() == width)
                .findFirst();
    }

    private static List<String> distinct(List<String> names) {
        Map<String, Integer> seen = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            int count = seen.merge(name, 1, Integer::sum);
            distinct.add(count == 1 || name.isEmpty() ? name : name + " (" + count + ")");
        }
        return distinct;
    }
}
