package ergobench.experiments.chains.delimited;

import ergobench.experiments.chains.reader.Elements;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which columns of a file give the chain, the step and the weight, and which rows make up each chain. */
final class Layout {
    private final ChainTable table;
    private final ReadOptions options;

    /** What was decided, in sentences. */
    final List<String> understood = new ArrayList<>();

    /** The columns that are no variables. */
    final Set<Column> taken = new HashSet<>();

    final Optional<Column> weight;

    /** The rows of each chain. */
    final List<int[]> chains;

    Layout(ChainTable table) {
        this.table = table;
        options = table.options;
        Optional<Column> chain = choose(options.chain(), this::guessTheChain);
        weight = choose(options.weight(), this::guessTheWeight);
        List<int[]> groups = chain.map(this::byValue).or(this::inTurns).orElseGet(() -> List.of(rowsAfterTheWarmUp()));
        boolean mayHoldMore = options.chain().guess() && chain.isEmpty() && groups.size() == 1;
        List<Column> counters = counters(groups);
        chains = groups.stream()
                .filter(rows -> rows.length > 0)
                .flatMap(rows -> splitAtRestarts(rows, counters, mayHoldMore).stream())
                .toList();
        if (chains.size() > groups.size()) {
            understood.add(
                    "A new chain begins wherever the step starts again, or the heading is repeated and no step goes on (--chain none to undo).");
        }
        counters.forEach(this::describe);
        weight.ifPresent(column -> understood.add(
                column.label() + " is the weight, so each row stands that many times (--weight none to undo)."));
    }

    private Optional<Column> choose(ReadOptions.Role role, Supplier<Optional<Column>> guess) {
        Optional<Column> chosen = role.guess() ? guess.get() : role.column().map(table::column);
        chosen.ifPresent(column -> {
            table.requireSound(
                    column,
                    ". Without this column the rows cannot be understood. Mend it, or give its flag the value none");
            taken.add(column);
        });
        return chosen;
    }

    /** Those whose role is still open. */
    private Stream<Column> free() {
        Set<String> named = new HashSet<>(options.named());
        options.spacing().ifPresent(named::remove);
        return table.columns.stream().filter(column -> !taken.contains(column) && !named.contains(column.name));
    }

    private Optional<Column> guessTheChain() {
        return free().filter(column -> options.walkers().isEmpty() && !table.isOfAStanModel(column))
                .filter(column -> column.isNamedLike(Conventions.CHAIN)
                        ? !column.isAllMissing() && (!column.isSound() || column.countsFrom(0))
                        : namelessPattern(column)
                                .filter(pattern -> pattern.countsChains(table.rows()))
                                .isPresent())
                .findFirst();
    }

    private Optional<CounterPattern> namelessPattern(Column column) {
        return column.place == 0 && column.isNameless() && column.isSound() && table.names.size() > 1
                ? CounterPattern.of(column)
                : Optional.empty();
    }

    /** CosmoMC and MontePython write no heading, and start a row with the times that its point was kept. Only the file's name tells that from a variable that counts. */
    private Optional<Column> guessTheWeight() {
        Optional<Column> nameless = free().filter(this::couldBeMultiplicities).findFirst();
        if (nameless.isPresent()
                && !Conventions.FILE_WITH_WEIGHTS
                        .matcher(String.valueOf(table.file.getFileName()))
                        .matches()) {
            understood.add(
                    "The first column holds whole numbers from 1 on, and is taken as a variable. If it says how often a row stands, give --weight "
                            + nameless.get().name + ".");
            return Optional.empty();
        }
        return nameless.or(
                () -> free().filter(column -> column.isNamedLike(Conventions.WEIGHT) && !table.isOfAStanModel(column))
                        .findFirst());
    }

    /** A count of steps or of chains would seldom fall, or would have a pattern. */
    private boolean couldBeMultiplicities(Column column) {
        return column.name.equals(Elements.numbered(0))
                && table.names.size() >= 3
                && column.isSound()
                && column.countsFrom(1)
                && IntStream.range(1, column.size())
                                .filter(row -> column.at(row) < column.at(row - 1))
                                .count()
                        > column.size() / 20
                && CounterPattern.of(column).isEmpty();
    }

    private List<int[]> byValue(Column chain) {
        understood.add(chain.label() + " says which chain a row belongs to (--chain none to undo).");
        Map<Double, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int row : rowsAfterTheWarmUp()) {
            groups.computeIfAbsent(chain.at(row), any -> IntStream.builder()).add(row);
        }
        return groups.values().stream().map(rows -> rows.build().toArray()).toList();
    }

    /** Walkers whose rows take turns, as the user says or as a step that stands several times shows. */
    private Optional<List<int[]>> inTurns() {
        Optional<CounterPattern> shown = free().filter(column -> options.chain().guess() && column.isSound())
                .flatMap(column -> (column.isNamedLike(Conventions.STEP)
                                ? CounterPattern.of(column)
                                : namelessPattern(column))
                        .stream())
                .filter(pattern -> !pattern.cycles())
                .findFirst();
        if (options.walkers().isEmpty() && shown.isEmpty()) {
            return Optional.empty();
        }
        int walkers = Math.min(
                table.rows(),
                options.walkers().orElseGet(() -> shown.orElseThrow().length()));
        understood.add("The rows of " + walkers + " chains take turns"
                + (options.walkers().isEmpty() ? ", since each step stands that often (--chain none to undo)." : "."));
        return Optional.of(IntStream.range(0, walkers)
                .mapToObj(first -> IntStream.iterate(first, row -> row < table.rows(), row -> row + walkers)
                        .filter(row -> !table.warmUp.rows.get(row))
                        .toArray())
                .toList());
    }

    private int[] rowsAfterTheWarmUp() {
        int[] rows = new int[table.rows() - table.warmUp.rows.cardinality()];
        int count = 0;
        for (int row = 0; row < table.rows(); row++) {
            if (!table.warmUp.rows.get(row)) {
                rows[count++] = row;
            }
        }
        return rows;
    }

    private List<Column> counters(List<int[]> groups) {
        if (!options.step().guess()) {
            return choose(options.step(), Optional::empty).stream().toList();
        }
        List<Column> found = free().filter(column -> column.isSound() && table.names.size() > 1)
                .filter(column -> {
                    Increments steps = Increments.of(column, groups);
                    return steps.areRegular()
                            || (column.isNamedLike(Conventions.STEP)
                                    && (steps.mostlyRise() || column.risesWithPauses()));
                })
                .toList();
        taken.addAll(found);
        return found;
    }

    /** A step that goes back to where it began starts a chain. One that goes back less far is a restart whose rows overlap. */
    private List<int[]> splitAtRestarts(int[] rows, List<Column> counters, boolean mayHoldMore) {
        List<int[]> parts = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < rows.length; i++) {
            boolean begins = mayHoldMore && counters.isEmpty() && hasAHeadingBetween(rows[i - 1], rows[i]);
            for (Column counter : counters) {
                boolean isOneChainAnyway = options.chain().isNone() && counter.at(rows[i]) <= counter.at(rows[0]);
                if (counter.at(rows[i]) < counter.at(rows[i - 1]) && !isOneChainAnyway) {
                    requireANewChain(counter, rows[start], rows[i - 1], rows[i], mayHoldMore);
                    begins = true;
                }
            }
            if (begins) {
                parts.add(Arrays.copyOfRange(rows, start, i));
                start = i;
            }
        }
        parts.add(start == 0 ? rows : Arrays.copyOfRange(rows, start, rows.length));
        return parts;
    }

    private boolean hasAHeadingBetween(int earlier, int later) {
        return later == earlier + 1
                ? table.afterAHeading.get(later)
                : !table.afterAHeading.get(earlier + 1, later + 1).isEmpty();
    }

    private void requireANewChain(Column counter, int first, int before, int row, boolean mayHoldMore) {
        String back = counter.label() + " runs back from " + Numbers.exact(counter.at(before)) + " to "
                + Numbers.exact(counter.at(row));
        if (!mayHoldMore || counter.at(row) > counter.at(first)) {
            throw table.mistake(
                    row,
                    back
                            + ", as after a restart. Delete the earlier rows that overlap. With --step none --chain none they are taken as they stand");
        }
        if (options.step().guess()
                && Conventions.legends(table.comments(), table.names.size()).isPresent()) {
            throw table.mistake(
                    row,
                    back
                            + ". A second set of data begins here, which may be another quantity. Split the file. If the sets are chains of one, name that column with --step");
        }
        boolean nameless = table.names.size() == 2 && table.names.get(1).equals(Elements.numbered(1));
        if (nameless && options.step().guess()) {
            throw table.mistake(
                    row,
                    back
                            + ". This seems to be CODA output of JAGS or BUGS, with one variable beneath another. Save it with a column for each, "
                            + "as R's coda::read.coda reads it. If these are chains of one variable, say --step "
                            + counter.name);
        }
    }

    private void describe(Column counter) {
        Increments steps = Increments.of(counter, chains);
        String gap = steps.gap() > 0 ? ", " + Numbers.exact(steps.gap()) + " apart" : "";
        understood.add(counter.label() + " is a step or a time" + gap + ", and is left out (--step none to undo).");
        if (!steps.areEvenEnough() && steps.firstUneven().isPresent()) {
            understood.add(
                    "Warning: " + Numbers.count(steps.uneven()) + " of its steps are of another size, the first in row "
                            + table.lineOf(steps.firstUneven().getAsInt()) + ". τ_int in rows mixes those spacings.");
        }
    }
}
