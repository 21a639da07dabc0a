package ergobench.experiments.load;

import static java.util.Objects.requireNonNull;

import ergobench.core.sampler.Steps;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.quantity.Quantities;
import ergobench.experiments.quantity.Quantity;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.DelimitedTable;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A file of references, with the columns method, observable and mean, and perhaps quantity (relaxation unless given),
 * time, standard_error and source. A first comment line stands for the source of the rows that have none.
 */
final class ReferenceTable {
    private record Key(String method, String quantity, String observable) {
        static Key of(String method, String quantity, String observable) {
            return new Key(Names.canonical(method), Names.canonical(quantity), Names.canonical(observable));
        }
    }

    /** The quantities whose rows have no time. */
    private static final List<String> SINGLE_VALUED = Quantities.ALL.stream()
            .filter(type -> type.parameters().stream().noneMatch(Declaration::required))
            .map(PartType::name)
            .filter(quantity -> Quantities.make(PartSpec.of(quantity)).accepts() == Quantity.Accepts.VALUE)
            .toList();

    private final String name;
    private final Map<Key, TreeMap<Double, Reference.Point>> points = new HashMap<>();
    private final Map<Key, String> sources = new HashMap<>();

    ReferenceTable(String name, String text) {
        this.name = name;
        try {
            read(new DelimitedTable(name, new StringReader(text)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(DelimitedTable table) throws IOException {
        List<String> header = table.header().stream().map(Names::canonical).toList();
        for (String column : List.of("method", "observable", "mean")) {
            if (!header.contains(column)) {
                throw new InputException(name + ": there is no column " + Names.quote(column)
                        + ". A curve needs method, observable, time and mean");
            }
        }
        for (DelimitedTable.Row row = table.next(); row != null; row = table.next()) {
            List<String> cells = row.cells();
            UnaryOperator<String> cell = column -> header.contains(column) && header.indexOf(column) < cells.size()
                    ? Csv.textOf(cells.get(header.indexOf(column)))
                    : "";
            if (cells.stream().skip(header.size()).anyMatch(extra -> !extra.isEmpty())) {
                throw table.mistake(row, "there are more cells than the " + header.size() + " headings");
            }
            String quantity = cell.apply("quantity").isEmpty() ? "relaxation" : cell.apply("quantity");
            boolean timed = Names.find(quantity, SINGLE_VALUED).isEmpty();
            if (timed && !header.contains("time")) {
                throw new InputException(name + ": there is no column \"time\", which a curve needs");
            }
            Reference.Point point = new Reference.Point(
                    timed ? table.number(row, header.indexOf("time")) : 0,
                    table.number(row, header.indexOf("mean")),
                    cell.apply("standarderror").isEmpty()
                            ? 0
                            : Math.abs(table.number(row, header.indexOf("standarderror"))));
            Key key = Key.of(cell.apply("method"), quantity, cell.apply("observable"));
            Reference.Point earlier =
                    points.computeIfAbsent(key, any -> new TreeMap<>()).put(point.at(), point);
            if (earlier != null && !earlier.equals(point)) {
                throw table.mistake(row, "an earlier row has another value for the same method, observable and time");
            }
            sources.putIfAbsent(
                    key,
                    Names.printable(
                            cell.apply("source").isEmpty()
                                    ? table.comments().stream().findFirst().orElse(name)
                                    : cell.apply("source")));
        }
    }

    /** The rows of the method's own name, or else of its family's. */
    Reference find(Method method, String quantityName, Quantity quantity, String observable, String source) {
        String wanted = quantity.derivedFrom().orElse(quantityName);
        Key key = Stream.of(method.name(), method.family())
                .map(each -> Key.of(each, wanted, observable))
                .filter(points::containsKey)
                .findFirst()
                .orElseThrow(() -> new InputException(name + " has no " + wanted + " rows for the method "
                        + Names.quote(method.name()) + " and the observable " + Names.quote(observable)));
        List<Reference.Point> found =
                List.copyOf(requireNonNull(points.get(key)).values());
        String origin = source.isEmpty() ? sources.getOrDefault(key, name) : source;
        if (quantity.accepts() == Quantity.Accepts.VALUE) {
            return new Reference.Value(found.get(0).value(), found.get(0).standardError(), origin);
        }
        Relaxation run = method.relaxation();
        if (quantity.phase() == Phase.RELAXATION && run != null) {
            List<Reference.Point> during = found.stream()
                    .filter(point -> point.at() > 0 && point.at() <= run.duration())
                    .toList();
            long matching = during.stream()
                    .filter(point -> Steps.fit(Numbers.round(point.at(), 9), run.window()))
                    .count();
            if (matching == 0 || 2 * matching < Math.min(during.size(), run.windows())) {
                throw new InputException("only " + matching + " of the " + found.size() + " times in " + name
                        + " are ends of this run's windows");
            }
        }
        return new Reference.Curve(found, origin);
    }
}
