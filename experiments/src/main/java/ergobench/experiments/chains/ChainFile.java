package ergobench.experiments.chains;

import ergobench.experiments.text.DelimitedTable;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one chain: a column for each variable, and a row for each draw. */
final class ChainFile {
    private static final Pattern SETTING = Pattern.compile("(\\w+) ?= ?(\\w{1,9})\\b.*");

    private ChainFile() {}

    /** The draws of the wanted variables, or of all if none is named. */
    static Map<String, double[]> read(Path file, List<String> wanted) {
        try (Reader reader = TextFiles.reader(file)) {
            return read(file.toString(), reader, wanted);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    static Map<String, double[]> read(String source, Reader reader, List<String> wanted) throws IOException {
        DelimitedTable table = new DelimitedTable(source, reader);
        DelimitedTable.Row row = table.next();
        for (long left = savedWarmUp(table.comments()); left > 0 && row != null; left--) {
            row = table.next();
        }
        if (row == null) {
            throw new InputException(source + ": there are no rows of numbers");
        }
        List<String> names = names(table, row);
        int[] columns = columns(source, names, wanted);
        DoubleStream.Builder[] draws =
                Stream.generate(DoubleStream::builder).limit(columns.length).toArray(DoubleStream.Builder[]::new);
        long room = Runtime.getRuntime().maxMemory() / (16L * columns.length + 48);
        for (; row != null; row = table.next()) {
            for (int extra = names.size(); extra < row.cells().size(); extra++) {
                if (!row.cells().get(extra).isEmpty()) {
                    throw table.mistake(
                            row,
                            "column " + (extra + 1) + ": the file has only " + names.size()
                                    + " columns. With decimal commas, part the cells by semicolons");
                }
            }
            for (int i = 0; i < columns.length; i++) {
                draws[i].add(draw(table, row, columns[i]));
            }
            if (--room < 0) {
                throw table.mistake(
                        row,
                        "the draws do not fit in Java's memory. Choose columns with --variable, or raise -Xmx in JAVA_OPTS");
            }
        }
        Map<String, double[]> chain = new LinkedHashMap<>();
        for (int i = 0; i < columns.length; i++) {
            if (chain.put(names.get(columns[i]), draws[i].build().toArray()) != null) {
                throw new InputException(source + ": two columns are named " + Names.quote(names.get(columns[i])));
            }
        }
        return chain;
    }

    /** NumPy writes the heading as a comment. */
    private static List<String> names(DelimitedTable table, DelimitedTable.Row first) {
        if (!table.header().isEmpty()) {
            // R's write.table has no heading over its row numbers.
            boolean numbered = first.cells().size() == table.header().size() + 1
                    && first.cells().get(0).equals("1")
                    && !first.cells().get(first.cells().size() - 1).isEmpty();
            return numbered
                    ? Stream.concat(Stream.of(""), table.header().stream()).toList()
                    : table.header();
        }
        int count = first.cells().size()
                - (first.cells().get(first.cells().size() - 1).isEmpty() ? 1 : 0);
        List<String> commented = table.comments().isEmpty()
                ? List.of()
                : List.of(table.comments().get(table.comments().size() - 1).split("[\\s,;]+"));
        return commented.size() == count
                ? commented
                : IntStream.rangeClosed(1, count).mapToObj(i -> "column-" + i).toList();
    }

    /** A column with no heading holds R's or pandas' row numbers, or is a spreadsheet's margin. */
    private static int[] columns(String source, List<String> names, List<String> wanted) {
        for (String name : wanted) {
            if (!names.contains(name)) {
                throw new InputException(
                        source + ": there is no variable " + Names.quote(name) + ". " + Names.advice(name, names));
            }
        }
        int[] columns = IntStream.range(0, names.size())
                .filter(i -> wanted.isEmpty() ? !names.get(i).isEmpty() : wanted.contains(names.get(i)))
                .toArray();
        if (columns.length == 0) {
            throw new InputException(source + ": no column has a name");
        }
        return columns;
    }

    /** CmdStan says in its comments whether the first rows are warm-up. */
    private static long savedWarmUp(List<String> comments) {
        Map<String, String> settings = new HashMap<>();
        comments.stream()
                .map(SETTING::matcher)
                .filter(Matcher::matches)
                .forEach(setting -> settings.putIfAbsent(setting.group(1), setting.group(2)));
        String warmUp = settings.getOrDefault("num_warmup", "");
        String thin = settings.getOrDefault("thin", "1");
        if (!List.of("1", "true").contains(settings.getOrDefault("save_warmup", ""))
                || !warmUp.matches("\\d+")
                || !thin.matches("[1-9]\\d*")) {
            return 0;
        }
        return (Long.parseLong(warmUp) + Long.parseLong(thin) - 1) / Long.parseLong(thin);
    }

    private static double draw(DelimitedTable table, DelimitedTable.Row row, int column) {
        try {
            return table.number(row, column);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + ". Mend it, or choose the other columns with --variable", e);
        }
    }
}
