package ergobench.experiments.chains.delimited;

import ergobench.experiments.chains.reader.ChainFile;
import ergobench.experiments.chains.reader.ChainReader;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.chains.reader.SamplerColumns;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a table of text, with a row for each draw. Text has no signature, so this reader takes any file. */
public final class DelimitedReader implements ChainReader {
    @Override
    public boolean recognises(Path file) {
        return true;
    }

    @Override
    public ChainFile read(Path file, ReadOptions typed) {
        typed.refuseAxes(file);
        ChainTable table = ChainTable.read(file, typed);
        if (table.warmUp.rows.cardinality() == table.rows()) {
            throw new InputException(table.file + ": there are no rows of numbers after the warm-up");
        }
        if (!table.warmUp.rows.isEmpty()) {
            table.remarks.add("The rows that a file marks as warm-up are left out: "
                    + Numbers.count(table.warmUp.rows.cardinality()) + " (--keep-warm-up to undo).");
        }
        KeySearch.tidy(table);
        ReadOptions options = table.resolveVectors();
        Layout layout = new Layout(table);
        List<String> understood = new ArrayList<>(table.remarks);
        understood.addAll(layout.understood);
        OptionalDouble spacing = options.spacing().stream()
                .mapToDouble(name -> spacing(table, layout, table.column(name)))
                .findFirst();
        List<int[]> chains = layout.weight
                .map(weight -> repeated(table, layout.chains, weight))
                .orElse(layout.chains);

        Map<String, List<double[]>> variables = new LinkedHashMap<>();
        Map<String, String> leftOut = new LinkedHashMap<>();
        Set<String> asked = Set.copyOf(options.variables());
        Optional<List<double[]>> divergent = table.columns.stream()
                .filter(column -> SamplerColumns.marksDivergences(column.name) && column.isSound())
                .findFirst()
                .map(column -> chains.stream().map(rows -> draws(column, rows)).toList());
        Set<String> ofTheSampler = asked.isEmpty() ? SamplerColumns.among(table.names) : Set.of();
        List<String> passedOver = new ArrayList<>();
        for (Column column : table.columns) {
            if (asked.isEmpty()
                    ? layout.taken.contains(column) || options.spacing().equals(Optional.of(column.name))
                    : !asked.contains(column.name)) {
                continue;
            }
            if (column.name.isEmpty()) {
                understood.add("Column " + (column.place + 1) + " is left out, because it has no name.");
            } else if (ofTheSampler.contains(column.name)) {
                passedOver.add(column.name);
            } else if (asked.isEmpty() && column.isNamedLike(Conventions.ABOUT_THE_RUN)) {
                leftOut.put(column.name, "it describes the run, and not the system");
            } else if (column.isSound()) {
                variables.put(
                        column.name,
                        chains.stream().map(rows -> draws(column, rows)).toList());
                column.release();
            } else if (asked.isEmpty()) {
                leftOut.put(column.name, column.fault().orElseThrow());
            } else {
                throw new InputException(table.file + ": " + column.fault().orElseThrow());
            }
        }
        if (variables.isEmpty()) {
            throw new InputException(
                    table.file + ": "
                            + leftOut.values().stream()
                                    .findFirst()
                                    .map(why -> why + ". ")
                                    .orElse("")
                            + "No column of draws is left, so this is no chain. To analyse a step or a time, name it with --variable");
        }
        SamplerColumns.leftOut(passedOver).ifPresent(understood::add);
        understood.addAll(warnings(table, variables.keySet()));
        return new ChainFile(file, variables, leftOut, understood, spacing, divergent);
    }

    private static List<String> warnings(ChainTable table, Set<String> variables) {
        List<String> understood = new ArrayList<>();
        if (variables.stream().anyMatch(Conventions.OF_ONE_CHAIN.asMatchPredicate())) {
            understood.add(
                    "Warning: the columns seem to be those of several chains side by side, which are not compared. Save one chain beneath another, with a column \"chain\".");
        }
        Conventions.periodic(table.comments()).stream()
                .filter(variables::contains)
                .forEach(
                        name -> understood.add(
                                "Warning: " + Names.quote(name)
                                        + " is an angle, so a crossing of its period's end counts as a jump. Its sine and cosine are safer."));
        return understood;
    }

    private static double[] draws(Column column, int[] rows) {
        double[] draws = new double[rows.length];
        Arrays.setAll(draws, i -> column.at(rows[i]));
        return draws;
    }

    private static double spacing(ChainTable table, Layout layout, Column column) {
        table.requireSound(column, ", so it gives no spacing");
        if (layout.weight.isPresent()) {
            throw new InputException(table.file
                    + ": its rows have weights, so no column gives the spacing of the draws. Give --spacing a number");
        }
        Increments steps = Increments.of(column, layout.chains);
        if (!steps.areEvenEnough()) {
            throw table.mistake(
                    steps.firstUneven().orElse(0),
                    column.label() + " does not rise in even steps, so it gives no spacing");
        }
        return steps.gap();
    }

    /** Each row as often as its weight says. */
    private static List<int[]> repeated(ChainTable table, List<int[]> chains, Column weight) {
        double total = 0;
        for (int[] rows : chains) {
            for (int row : rows) {
                if (weight.at(row) < 0 || weight.at(row) != Math.rint(weight.at(row))) {
                    throw table.mistake(
                            row,
                            "the weight " + Numbers.exact(weight.at(row)) + " in " + weight.label()
                                    + " is not a whole number of repeats. Importance or nested samples are no Markov chain, and have no τ_int. "
                                    + "If the column is an ordinary variable, say --weight none");
                }
                total += weight.at(row);
            }
        }
        if (total == 0 || total > ChainFile.roomFor(table.columns.size())) {
            throw new InputException(table.file + ": the weights in " + weight.label() + " add up to "
                    + Numbers.brief(total, 3) + (total == 0 ? "" : ", and " + ChainFile.NO_ROOM));
        }
        return chains.stream()
                .map(rows -> Arrays.stream(rows)
                        .flatMap(row -> IntStream.range(0, (int) weight.at(row)).map(any -> row))
                        .toArray())
                .filter(rows -> rows.length > 0)
                .toList();
    }
}
