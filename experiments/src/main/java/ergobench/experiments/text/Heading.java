package ergobench.experiments.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names of a table's columns, which are empty where it has none.
 *
 * @param lines how many of the table's first lines are titles, the heading or its units, and no rows
 */
record Heading(List<String> names, int lines) {
    /** The widest line of words before the first row. A line like it beneath holds units. */
    static Heading before(List<Line> lines, Delimiter delimiter) {
        List<List<String>> split = lines.stream().map(delimiter::splitLeniently).toList();
        List<String> typical = split.stream()
                .skip(split.size() / 2)
                .max(Comparator.comparingLong(
                        cells -> cells.stream().filter(Cells::isNumber).count()))
                .orElseThrow();
        List<String> heading = List.of();
        int count = 0;
        for (; count < split.size(); count++) {
            List<String> cells = split.get(count);
            if (isOnlyWords(cells) && fillsTheGaps(cells, heading)) {
                List<String> above = heading;
                heading = IntStream.range(0, cells.size())
                        .mapToObj(i -> above.get(i) + cells.get(i))
                        .toList();
            } else if (isOnlyWords(cells)
                    || (heading.isEmpty()
                            && countsColumns(
                                    cells, lines.stream().skip(count + 1L).findFirst()))) {
                boolean units =
                        filled(heading) > 1 && filled(cells) == filled(heading) && filled(cells) >= filled(typical) - 1;
                heading = !units && (delimiter.mark() == ' ' || filled(cells) >= filled(heading)) ? cells : heading;
            } else if (!isATitle(
                    cells, typical, heading, split.stream().skip(count + 1L).findFirst())) {
                // A heading may have numbers too, as in "time, 0.1, 0.2".
                if (heading.isEmpty()
                        && hasAWordOverANumber(cells.subList(0, Math.min(1, cells.size())), typical)
                        && !cells.get(0).startsWith("*")) {
                    return new Heading(cells, count + 1);
                }
                break;
            }
        }
        return new Heading(heading, count);
    }

    /** The line, or else the comment, that has most of these names. No row after it is passed over. */
    static Optional<Heading> with(Set<String> names, List<Line> lines, List<Line> comments, Delimiter delimiter) {
        if (names.isEmpty()) {
            return Optional.empty();
        }
        int width = delimiter.splitLeniently(lines.get(lines.size() - 1)).size();
        ToLongFunction<Line> named = line -> delimiter.splitLeniently(line).stream()
                .filter(names::contains)
                .distinct()
                .count();
        // Of those with the most names, the first that is as wide as a row: a title in words is seldom that.
        Comparator<Line> bestFirst = Comparator.comparingLong(named)
                .reversed()
                .thenComparing(line -> Math.abs(delimiter.splitLeniently(line).size() - width))
                .thenComparing(Line::number);
        Function<Stream<Line>, Optional<Line>> best = candidates ->
                candidates.filter(line -> named.applyAsLong(line) > 0).min(bestFirst);
        return best.apply(lines.stream())
                .or(() -> best.apply(comments.stream()
                        .filter(comment -> comment.number() < lines.get(0).number())))
                .map(found -> new Heading(delimiter.split(found), (int) lines.stream()
                        .filter(line -> line.number() <= found.number())
                        .count()));
    }

    /** Under a heading of several rows, pandas names the columns of its index in a row of their own. */
    private static boolean fillsTheGaps(List<String> cells, List<String> heading) {
        return cells.size() == heading.size()
                && IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).isEmpty() || heading.get(i).isEmpty());
    }

    private static boolean isOnlyWords(List<String> cells) {
        return cells.stream().noneMatch(Cells::isNumber) && cells.stream().anyMatch(Cells::isWord);
    }

    /** A title with a number in it, such as "Run 7", has not the shape of a row, or has the heading beneath it. */
    private static boolean isATitle(
            List<String> cells, List<String> typical, List<String> heading, Optional<List<String>> next) {
        boolean headingFollows = next.filter(below -> isOnlyWords(below) && filled(below) >= filled(typical) - 1)
                .isPresent();
        boolean headingIsFound = !heading.isEmpty() && heading.size() >= typical.size() - 1;
        if (headingIsFound) {
            return false;
        }
        boolean narrow = filled(cells) < filled(typical) && cells.size() < typical.size();
        return hasAWordOverANumber(cells, typical)
                ? headingFollows || filled(cells) != filled(typical)
                : narrow && (headingFollows || cells.size() == 1);
    }

    private static boolean hasAWordOverANumber(List<String> cells, List<String> typical) {
        return IntStream.range(0, cells.size())
                .anyMatch(i -> Cells.isWord(cells.get(i)) && (i >= typical.size() || Cells.isNumber(typical.get(i))));
    }

    /** pandas heads unnamed columns 0, 1, 2 and so on. Fractions in the next row show that these are no data. */
    private static boolean countsColumns(List<String> cells, Optional<Line> next) {
        List<String> named = cells.stream().dropWhile(String::isEmpty).toList();
        return IntStream.range(0, named.size()).allMatch(i -> named.get(i).equals(Integer.toString(i)))
                && next.filter(line -> line.text().contains(".")).isPresent();
    }

    private static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
