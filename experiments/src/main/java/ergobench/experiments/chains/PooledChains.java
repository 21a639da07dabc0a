package ergobench.experiments.chains;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.chains.binary.ArvizReader;
import ergobench.experiments.chains.binary.EmceeReader;
import ergobench.experiments.chains.binary.NumpyReader;
import ergobench.experiments.chains.delimited.DelimitedReader;
import ergobench.experiments.chains.reader.ChainFile;
import ergobench.experiments.chains.reader.ChainReader;
import ergobench.experiments.chains.reader.ReadOptions;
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
public record PooledChains(
        Map<String, List<double[]>> variables,
        List<String> understood,
        OptionalDouble spacing,
        long droppedAtTheStart,
        long droppedAtTheEnd) {

    /** The first that recognises a file reads it, so the one for text stays last. */
    private static final List<ChainReader> READERS =
            List.of(new NumpyReader(), new ArvizReader(), new EmceeReader(), new DelimitedReader());

    /** So many times as many variables as draws are more likely a table on its side. */
    private static final int SUSPICIOUSLY_WIDE = 10;

    public static PooledChains read(List<Path> paths, ReadOptions options, Cut burnIn, Cut end) {
        List<ChainFile> files =
                paths.stream().map(path -> readerOf(path).read(path, options)).toList();
        Map<String, List<double[]>> variables = new LinkedHashMap<>();
        for (String name : sharedVariables(files)) {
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
        understood.addAll(sayOnce(files));
        countDivergences(files, burnIn, end, understood);
        if (burnIn.amount() > 0 || end.amount() > 0) {
            understood.add("That is after dropping the draws that were asked for: "
                    + Numbers.count(whole.getSum() - lengths(variables).getSum()) + " in all.");
        }
        if (hasTwins(variables)) {
            understood.add(
                    "Warning: two chains are the same, as from one seed or one file given twice. Each sample size counts both.");
        }
        return new PooledChains(
                variables, understood, spacing(files), burnIn.of(whole.getMax()), end.of(whole.getMax()));
    }

    /** Any that diverged open the output. Those that the user has dropped do not count. */
    private static void countDivergences(List<ChainFile> files, Cut burnIn, Cut end, List<String> understood) {
        List<double[]> flags = files.stream()
                .flatMap(file -> file.divergent().stream())
                .flatMap(List::stream)
                .map(chain -> cut(chain, burnIn, end))
                .toList();
        long draws = flags.stream().mapToLong(chain -> chain.length).sum();
        long divergent = flags.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(flag -> flag != 0)
                .count();
        String where =
                files.stream().allMatch(file -> file.divergent().isPresent()) ? "" : ", in the files that record it";
        if (divergent > 0) {
            understood.add(
                    0,
                    "Warning: " + Numbers.count(divergent) + " of " + Numbers.count(draws) + " draws diverged" + where
                            + ". The sampler may have missed a part of the target, which no figure below can show.");
        } else if (draws > 0) {
            understood.add(1, "No draw diverged" + where + ".");
        }
    }

    /** Rows and columns may then have been swapped. */
    public boolean hasFarMoreVariablesThanDraws() {
        return variables.size() > SUSPICIOUSLY_WIDE * lengths(variables).getSum();
    }

    private static ChainReader readerOf(Path file) {
        return READERS.stream()
                .filter(reader -> reader.recognises(file))
                .findFirst()
                .orElseThrow();
    }

    /** A column that is left out of one file is left out of all. */
    private static List<String> sharedVariables(List<ChainFile> files) {
        Set<String> spoilt =
                files.stream().flatMap(file -> file.leftOut().keySet().stream()).collect(Collectors.toSet());
        Function<ChainFile, List<String>> usable = file -> file.variables().keySet().stream()
                .filter(name -> !spoilt.contains(name))
                .toList();
        List<String> first = usable.apply(files.get(0));
        for (ChainFile file : files.subList(1, files.size())) {
            if (!Set.copyOf(usable.apply(file)).equals(Set.copyOf(first))) {
                throw new InputException(file.path() + " and " + files.get(0).path()
                        + " have different variables. Choose shared ones with --variable");
            }
        }
        if (first.isEmpty()) {
            throw new InputException("no column is sound in every file. " + String.join(" ", sayOnce(files)));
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
    private static List<String> sayOnce(List<ChainFile> files) {
        Map<String, List<String>> filesOf = new LinkedHashMap<>();
        for (ChainFile file : files) {
            Stream<String> leftOut = file.leftOut().entrySet().stream()
                    .map(column -> Names.quote(column.getKey()) + " is left out: " + column.getValue() + ".");
            Stream.concat(file.understood().stream(), leftOut)
                    .distinct()
                    .forEach(sentence -> filesOf.computeIfAbsent(sentence, any -> new ArrayList<>())
                            .add(file.path().toString()));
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

    private static OptionalDouble spacing(List<ChainFile> files) {
        OptionalDouble first = files.get(0).spacing();
        for (ChainFile file : files.subList(1, files.size())) {
            if (first.isPresent() && Math.abs(file.spacing().orElseThrow() / first.getAsDouble() - 1) > 1e-3) {
                throw new InputException(file.path() + " and " + files.get(0).path()
                        + " have different spacings, so their chains cannot be pooled");
            }
        }
        return first;
    }
}
