package ergobench.experiments.chains.binary;

import ergobench.experiments.chains.reader.Axis;
import ergobench.experiments.chains.reader.ChainFile;
import ergobench.experiments.chains.reader.Elements;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.chains.reader.SamplerColumns;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gathers the chains of one file from its arrays, whatever its format. A reader says what it has understood, and then {@link #read}s. */
final class ArrayChains {
    private static final double MOST_NUMBERS = 1e9;
    private static final int MOST_VARIABLES = 200_000;

    private final Path file;
    private final ReadOptions options;
    private final List<String> understood = new ArrayList<>();
    private final Map<String, String> leftOut = new LinkedHashMap<>();

    ArrayChains(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
        if (!options.withVariables(List.of()).named().isEmpty()) {
            throw refusal("--chain, --step, --weight and --spacing can name only the columns of a table of text");
        }
    }

    /** Never true for a pipe, whose start would be used up. */
    static boolean startsWith(Path file, String signature) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(signature.length()), StandardCharsets.ISO_8859_1).equals(signature);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    InputException refusal(String cause) {
        return new InputException(file + ": " + cause);
    }

    static InputException damaged(Path file, Throwable e) {
        return new InputException(
                file + ": the file is cut short or damaged: " + Names.printable(String.valueOf(e.getMessage())), e);
    }

    void say(String sentence) {
        understood.add(sentence);
    }

    void leaveOut(String array, String why) {
        leftOut.put(array, why);
    }

    /** All the arrays must have as many chains and draws. {@code divergent} has one number for each draw. */
    ChainFile read(List<NamedArray> arrays, Optional<NamedArray> divergent) throws IOException {
        if (arrays.isEmpty()
                || arrays.get(0).lengthOf(Axis.CHAIN) * arrays.get(0).lengthOf(Axis.DRAW) == 0) {
            throw nothingLeft();
        }
        List<NamedArray> filled =
                arrays.stream().filter(array -> array.stored().count() > 0).toList();
        requireTheLimits(filled);
        List<List<String>> names = filled.stream().map(NamedArray::variables).toList();
        List<String> all = names.stream().flatMap(List::stream).toList();
        Elements.requireAmong(all, options.variables(), file);
        Set<String> ofTheSampler = options.variables().isEmpty() ? SamplerColumns.among(all) : Set.of();
        SamplerColumns.leftOut(List.copyOf(ofTheSampler)).ifPresent(this::say);
        Predicate<String> wanted = name -> options.variables().isEmpty()
                ? !ofTheSampler.contains(name)
                : options.variables().stream().anyMatch(typed -> Elements.isMeant(name, typed));
        requireRoomFor(arrays.get(0), all.stream().filter(wanted).count());

        Map<String, List<double[]>> variables = new LinkedHashMap<>();
        for (int i = 0; i < filled.size(); i++) {
            List<String> ofThis = names.get(i);
            if (ofThis.stream().anyMatch(wanted)) {
                Scatter.read(filled.get(i), variable -> wanted.test(ofThis.get(variable)))
                        .forEach((variable, chains) -> keep(ofThis.get(variable), chains, variables));
            }
        }
        if (variables.isEmpty()) {
            throw nothingLeft();
        }
        options.walkers().ifPresent(walkers -> say("The draws of " + walkers + " chains take turns."));
        Optional<List<double[]>> flags = Optional.empty();
        if (divergent.isPresent()) {
            divergent.get().stored().requireWhole();
            flags = Scatter.read(divergent.get(), only -> true).values().stream()
                    .findFirst()
                    .map(this::amongTheWalkers);
        }
        return new ChainFile(file, variables, leftOut, understood, OptionalDouble.empty(), flags);
    }

    private InputException nothingLeft() {
        return refusal("there are no draws"
                + leftOut.entrySet().stream()
                        .findFirst()
                        .map(first -> ". " + Names.quote(first.getKey()) + " cannot be used: " + first.getValue())
                        .orElse(""));
    }

    /** Before any memory is set aside for what a header promises. */
    private void requireTheLimits(List<NamedArray> arrays) throws IOException {
        double numbers =
                arrays.stream().mapToDouble(array -> array.stored().count()).reduce(0, Double::sum);
        double variables = arrays.stream()
                .mapToDouble(array -> array.lengthOf(Axis.VARIABLE))
                .reduce(0, Double::sum);
        if (numbers > MOST_NUMBERS || variables > MOST_VARIABLES) {
            throw refusal("it promises " + Numbers.brief(numbers, 3) + " numbers, of " + Numbers.brief(variables, 6)
                    + " variables. The limits are " + Numbers.count((long) MOST_NUMBERS) + " and "
                    + Numbers.count(MOST_VARIABLES) + ", so save a part of it");
        }
        for (NamedArray array : arrays) {
            array.stored().requireWhole();
        }
    }

    private void requireRoomFor(NamedArray array, long variables) {
        if (array.lengthOf(Axis.CHAIN) * (array.lengthOf(Axis.DRAW) + 1) > ChainFile.roomFor(variables)) {
            throw refusal(ChainFile.NO_ROOM);
        }
    }

    private void keep(String name, List<double[]> chains, Map<String, List<double[]>> variables) {
        for (int chain = 0; chain < chains.size(); chain++) {
            double[] draws = chains.get(chain);
            for (int draw = 0; draw < draws.length; draw++) {
                if (!Double.isFinite(draws[draw])) {
                    leaveOut(name, "draw " + (draw + 1) + " of chain " + (chain + 1) + " is not a finite number");
                    return;
                }
            }
        }
        variables.put(name, amongTheWalkers(chains));
    }

    /** A flat chain of emcee's has the walkers' draws in turn. */
    private List<double[]> amongTheWalkers(List<double[]> chains) {
        if (options.walkers().isEmpty()) {
            return chains;
        }
        double[] flat = chains.get(0);
        int walkers = options.walkers().getAsInt();
        if (chains.size() > 1 || walkers > flat.length) {
            throw refusal("--walkers needs a single chain with at least so many draws");
        }
        return IntStream.range(0, walkers)
                .mapToObj(first -> IntStream.iterate(first, i -> i < flat.length, i -> i + walkers)
                        .mapToDouble(i -> flat[i])
                        .toArray())
                .toList();
    }
}
