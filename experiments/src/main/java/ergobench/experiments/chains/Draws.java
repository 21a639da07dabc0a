package ergobench.experiments.chains;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The chains of all the files, ready for analysis.
 *
 * @param variables by their names, each with one array for each chain
 * @param understood how the files were read, in sentences
 * @param spacing the step of the column that the user named for it
 * @param droppedAtTheStart the most draws that a chain lost there, on the user's word
 */
public record Draws(
        Map<String, List<double[]>> variables,
        List<String> understood,
        OptionalDouble spacing,
        long droppedAtTheStart,
        long droppedAtTheEnd) {

    public static Draws read(List<Path> paths, Reading reading, Cut burnIn, Cut end) {
        return of(
                paths,
                paths.stream()
                        .map(path -> ChainFile.of(ChainTable.read(path, reading), reading))
                        .toList(),
                burnIn,
                end);
    }

    static Draws of(List<Path> paths, List<ChainFile> files, Cut burnIn, Cut end) {
        Map<String, List<double[]>> variables = new LinkedHashMap<>();
        for (String name : sharedVariables(paths, files)) {
            variables.put(
                    name,
                    files.stream()
                            .flatMap(file -> requireNonNull(file.variables().get(name)).stream())
                            .toList());
        }
        IntSummaryStatistics whole = lengths(variables);
        variables.replaceAll((name, chains) ->
                chains.stream().map(chain -> cut(chain, burnIn, end)).toList());

        List<String> understood = new ArrayList<>(List.of(count(lengths(variables), variables.size())));
        understood.addAll(sayOnce(paths, files));
        if (burnIn.amount() > 0 || end.amount() > 0) {
            understood.add("That is after dropping the draws that were asked for: "
                    + Numbers.count(whole.getSum() - lengths(variables).getSum()) + " in all.");
        }
        if (hasTwins(variables)) {
            understood.add(
                    "Warning: two chains are the same, as from one seed or one file given twice. Each sample size counts both.");
        }
        return new Draws(
                variables, understood, spacing(paths, files), burnIn.of(whole.getMax()), end.of(whole.getMax()));
    }

    /** A column that is left out of one file is left out of all. */
    private static List<String> sharedVariables(List<Path> paths, List<ChainFile> files) {
        Set<String> spoilt =
                files.stream().flatMap(file -> file.leftOut().keySet().stream()).collect(Collectors.toSet());
        Function<ChainFile, List<String>> usable = file -> file.variables().keySet().stream()
                .filter(name -> !spoilt.contains(name))
                .toList();
        List<String> first = usable.apply(files.get(0));
        for (int i = 1; i < files.size(); i++) {
            if (!Set.copyOf(usable.apply(files.get(i))).equals(Set.copyOf(first))) {
                throw new InputException(paths.get(i) + " and " + paths.get(0)
                        + " have different variables. Choose shared ones with --variable");
            }
        }
        if (first.isEmpty()) {
            throw new InputException("no column is sound in every file. " + String.join(" ", sayOnce(paths, files)));
        }
        return first;
    }

    private static double[] cut(double[] chain, Cut burnIn, Cut end) {
        long dropped = burnIn.of(chain.length) + end.of(chain.length);
        if (dropped >= chain.length) {
            throw new InputException("dropping " + Numbers.count(dropped) + " draws would leave nothing of a chain of "
                    + Numbers.count(chain.length));
        }
        return dropped == 0
                ? chain
                : Arrays.copyOfRange(chain, (int) burnIn.of(chain.length), chain.length - (int) end.of(chain.length));
    }

    private static IntSummaryStatistics lengths(Map<String, List<double[]>> variables) {
        return variables.values().iterator().next().stream()
                .mapToInt(chain -> chain.length)
                .summaryStatistics();
    }

    private static String count(IntSummaryStatistics lengths, int variables) {
        String draws = Numbers.count(lengths.getMin())
                + (lengths.getMax() > lengths.getMin() ? " to " + Numbers.count(lengths.getMax()) : "");
        return Numbers.count(lengths.getCount()) + (lengths.getCount() == 1 ? " chain" : " chains") + " of " + draws
                + " draws, with " + Numbers.count(variables) + (variables == 1 ? " variable." : " variables.");
    }

    /** A sentence that holds for only some of the files names them. */
    private static List<String> sayOnce(List<Path> paths, List<ChainFile> files) {
        Map<String, List<String>> filesOf = new LinkedHashMap<>();
        for (int i = 0; i < files.size(); i++) {
            String path = paths.get(i).toString();
            Stream<String> leftOut = files.get(i).leftOut().entrySet().stream()
                    .map(column -> Names.quote(column.getKey()) + " is left out: " + column.getValue() + ".");
            Stream.concat(files.get(i).understood().stream(), leftOut)
                    .distinct()
                    .forEach(sentence -> filesOf.computeIfAbsent(sentence, any -> new ArrayList<>())
                            .add(path));
        }
        return filesOf.entrySet().stream()
                .map(said -> (said.getValue().size() == files.size() ? "" : String.join(", ", said.getValue()) + ": ")
                        + said.getKey())
                .toList();
    }

    /** Chains that are equal in every variable, and not merely constant. */
    private static boolean hasTwins(Map<String, List<double[]>> variables) {
        int chains = variables.values().iterator().next().size();
        boolean moves = variables.values().stream()
                .anyMatch(each -> Arrays.stream(each.get(0)).anyMatch(x -> x != each.get(0)[0]));
        return chains > 1
                && moves
                && IntStream.range(0, chains)
                                .mapToObj(i -> variables.values().stream()
                                        .map(each -> DoubleBuffer.wrap(each.get(i)))
                                        .toList())
                                .distinct()
                                .count()
                        < chains;
    }

    private static OptionalDouble spacing(List<Path> paths, List<ChainFile> files) {
        OptionalDouble first = files.get(0).spacing();
        for (int i = 1; i < files.size() && first.isPresent(); i++) {
            if (Math.abs(files.get(i).spacing().orElseThrow() / first.getAsDouble() - 1) > 1e-3) {
                throw new InputException(paths.get(i) + " and " + paths.get(0)
                        + " have different spacings, so their chains cannot be pooled");
            }
        }
        return first;
    }
}
