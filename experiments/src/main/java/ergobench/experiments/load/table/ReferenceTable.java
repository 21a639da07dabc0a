package ergobench.experiments.load.table;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.load.assertion.ReferenceRequest;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.quantity.Quantity;
import ergobench.experiments.quantity.QuantityCatalog;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.DelimitedTable;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Line;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/**
 * A file of references, with the columns method, observable and mean, and perhaps quantity (relaxation unless given),
 * time, standard_error and source. A first comment line stands for the source of the rows that have none.
 */
public final class ReferenceTable {
    /** The names as the table has them. */
    private record Key(String method, String quantity, String observable) {}

    /** A curve must be compared at this many points, unless the run has fewer than twice as many. */
    private static final int FEWEST_POINTS = 3;

    /** The quantities whose rows have no time. */
    private static final List<String> SINGLE_VALUED = QuantityCatalog.ALL.stream()
            .filter(type -> type.parameters().stream().noneMatch(Declaration::required))
            .map(PartType::name)
            .filter(quantity ->
                    QuantityCatalog.make(PartSpec.of(quantity)).profile().accepts() == Quantity.Accepts.VALUE)
            .toList();

    private final String name;
    private final Map<Key, TreeMap<Double, Reference.OnCurve>> points = new LinkedHashMap<>();
    private final Map<String, String> canonicalMethods = new HashMap<>();
    private final Map<Key, String> sources = new HashMap<>();

    public ReferenceTable(String name, String text) {
        this.name = name;
        Uncheck.run(() -> read(new DelimitedTable(name, new StringReader(text))));
    }

    private void read(DelimitedTable table) throws IOException {
        List<String> header = table.header().stream().map(Names::canonical).toList();
        for (String column : List.of("method", "observable", "mean")) {
            if (!header.contains(column)) {
                throw new InputException(name + ": there is no column " + Names.quote(column)
                        + ". A curve needs method, observable, time and mean");
            }
        }
        DecimalMarks marks = new DecimalMarks(table);
        for (DelimitedTable.Row row = table.next(); row != null; row = table.next()) {
            List<String> cells = row.cells();
            UnaryOperator<String> cell = column -> header.contains(column) && header.indexOf(column) < cells.size()
                    ? Csv.textOf(cells.get(header.indexOf(column)))
                    : "";
            if (cells.stream().skip(header.size()).anyMatch(extra -> !extra.isEmpty())) {
                throw table.mistake(row, "there are more cells than the " + header.size() + " headings");
            }
            String quantity = cell.apply("quantity").isEmpty() ? "relaxation" : cell.apply("quantity");
            // A τ_int of 1,233 has a decimal comma, but a count of 12,400 calls may well have none.
            if (Names.find(quantity, List.of("gradients-to-low-error")).isPresent()) {
                marks.note(row);
            }
            boolean timed = Names.find(quantity, SINGLE_VALUED).isEmpty();
            if (timed && !header.contains("time")) {
                throw new InputException(name + ": there is no column \"time\", which a curve needs");
            }
            Reference.OnCurve point = new Reference.OnCurve(
                    timed ? table.number(row, header.indexOf("time")) : 0,
                    table.number(row, header.indexOf("mean")),
                    cell.apply("standarderror").isEmpty()
                            ? 0
                            : Math.abs(table.number(row, header.indexOf("standarderror"))));
            Key key = new Key(cell.apply("method"), Names.canonical(quantity), cell.apply("observable"));
            Reference.OnCurve earlier =
                    points.computeIfAbsent(key, any -> new TreeMap<>()).put(point.at(), point);
            if (earlier != null && !earlier.equals(point)) {
                throw table.mistake(row, "an earlier row has another value for the same method, observable and time");
            }
            sources.putIfAbsent(
                    key,
                    Names.printable(
                            cell.apply("source").isEmpty()
                                    ? table.comments().stream()
                                            .map(Line::text)
                                            .findFirst()
                                            .orElse(name)
                                    : cell.apply("source")));
        }
        marks.requirePlain();
    }

    /** The rows of the method's own name, or else of its family's. */
    public Reference find(ReferenceRequest request, Optional<String> source) {
        Method method = request.method();
        String wanted = request.quantity().derivedFrom().orElse(request.quantityName());
        List<Key> keys = Stream.of(method.name(), method.family())
                .map(each -> keysOf(each, wanted, request))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(name + " has no " + wanted + " rows for the method "
                        + Names.quote(method.name()) + " and the observable " + Names.quote(request.observable())
                        + ". A row with no \"quantity\" is one of relaxation"));
        List<Reference.OnCurve> found = merged(keys);
        String origin = source.orElseGet(() -> requireNonNull(sources.get(keys.get(0))));
        if (request.quantity().profile().accepts() == Quantity.Accepts.VALUE) {
            return new Reference.Value(found.get(0).value(), found.get(0).standardError(), origin);
        }
        Reference.Curve curve = new Reference.Curve(found, origin);
        requireEnoughPoints(curve, request.quantity().places(method));
        return curve;
    }

    /** A name in the table means what it would mean in a check, so it may be spelt in several ways. */
    private List<Key> keysOf(String method, String quantity, ReferenceRequest request) {
        List<ObservableSpec> observed = request.quantity().observables(request.method());
        String ofTheQuantity = Names.canonical(quantity);
        String ofTheMethod = Names.canonical(method);
        return points.keySet().stream()
                .filter(key -> key.quantity.equals(ofTheQuantity)
                        && canonicalMethods
                                .computeIfAbsent(key.method, Names::canonical)
                                .equals(ofTheMethod))
                .filter(key -> Names.find(key.method, request.methodNames()).equals(Optional.of(method)))
                .filter(key -> request.variables()
                        .observableMeant(key.observable, observed)
                        .equals(Optional.of(request.observable())))
                .toList();
    }

    private List<Reference.OnCurve> merged(List<Key> keys) {
        TreeMap<Double, Reference.OnCurve> all = new TreeMap<>();
        for (Key key : keys) {
            for (Reference.OnCurve point : requireNonNull(points.get(key)).values()) {
                if (!all.computeIfAbsent(point.at(), at -> point).equals(point)) {
                    throw new InputException(name + " has two values for " + Names.quote(key.method) + " and "
                            + Names.quote(key.observable) + ", under names that are spelt alike");
                }
            }
        }
        return List.copyOf(all.values());
    }

    /** Most of the table's points within the run's range must be compared too, or a wrong table could pass on a few. */
    private void requireEnoughPoints(Reference.Curve curve, List<Double> places) {
        Set<Double> given = curve.byPlace().keySet();
        if (places.isEmpty()) {
            long beyondZero = given.stream().filter(at -> at > 0).count();
            if (beyondZero < FEWEST_POINTS) {
                throw new InputException("only " + beyondZero + " points in " + name + " lie beyond 0, and "
                        + FEWEST_POINTS + " are needed");
            }
            return;
        }
        double first = Reference.OnCurve.place(places.get(0));
        double last = Reference.OnCurve.place(places.get(places.size() - 1));
        long inRange = given.stream().filter(at -> at >= first && at <= last).count();
        long matching = places.stream()
                .map(Reference.OnCurve::place)
                .filter(given::contains)
                .count();
        long needed =
                Math.max(Math.min(FEWEST_POINTS, (places.size() + 1) / 2), (Math.min(inRange, places.size()) + 1) / 2);
        if (matching < needed) {
            String some =
                    places.stream().limit(3).map(at -> Numbers.brief(at, 9)).collect(Collectors.joining(", "));
            throw new InputException("only " + matching + " of the "
                    + curve.points().size() + " points in " + name + " can be compared with this run, and " + needed
                    + " are needed. The column \"time\" must have the run's own values: " + some
                    + (places.size() > 3 ? ", …" : ""));
        }
    }
}
