package ergobench.experiments.chains.binary;

import ergobench.experiments.chains.reader.Axis;
import ergobench.experiments.chains.reader.ChainFile;
import ergobench.experiments.chains.reader.ChainReader;
import ergobench.experiments.chains.reader.Elements;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.chains.reader.SamplerColumns;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ChecksumInputStream;

/** Reads a .npy file, which is one array, or a .npz file, which is a zip archive of named ones. Neither says what its axes mean. */
public final class NumpyReader implements ChainReader {
    private static final String ZIP = "PK\u0003\u0004";

    /** Deflate cannot shrink anything by more. */
    private static final long BEST_COMPRESSION = 1032;

    /** What nested and importance samplers call the weights of their draws. */
    private static final Pattern WEIGHTS = Pattern.compile("(?i)(log_?)?(importance_|sample_)?(weights?|wt)|log_?w");

    @Override
    public boolean recognises(Path file) {
        return ArrayChains.startsWith(file, NpyArray.SIGNATURE) || ArrayChains.startsWith(file, ZIP);
    }

    @Override
    public ChainFile read(Path file, ReadOptions options) {
        ArrayChains chains = new ArrayChains(file, options);
        try {
            if (!ArrayChains.startsWith(file, ZIP)) {
                NpyArray array = NpyArray.open(() -> Files.newInputStream(file), Files.size(file), why -> {
                            throw chains.refusal(why);
                        })
                        .orElseThrow();
                return chains.read(
                        List.of(new NamedArray(Optional.empty(), array, axesOf(array, options, chains))),
                        Optional.empty());
            }
            try (ZipFile zip = new ZipFile(file.toFile())) {
                return readAll(arraysIn(zip, Files.size(file), chains), options, chains);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw ArrayChains.damaged(file, e);
        }
    }

    private static Map<String, NpyArray> arraysIn(ZipFile zip, long size, ArrayChains chains) throws IOException {
        List<? extends ZipEntry> entries =
                zip.stream().filter(entry -> entry.getName().endsWith(".npy")).toList();
        if (entries.isEmpty()) {
            throw chains.refusal(
                    "this zip archive has no array of NumPy's. Unpack it, or if it is a spreadsheet, save it as CSV");
        }
        Map<String, NpyArray> arrays = new LinkedHashMap<>();
        for (ZipEntry entry : entries) {
            String name = entry.getName().replaceFirst("\\.npy$", "");
            NpyArray.open(
                            () -> checked(zip, entry),
                            Math.min(entry.getSize(), BEST_COMPRESSION * size),
                            why -> chains.leaveOut(name, why))
                    .ifPresent(array -> arrays.put(name, array));
        }
        return arrays;
    }

    /** ZipFile does not compare the checksum itself. */
    private static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
        return ChecksumInputStream.builder()
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(entry.getSize())
                .setInputStream(zip.getInputStream(entry))
                .get();
    }

    /** The largest array, of those that are asked for, shows how many chains and draws there are. Any that has other lengths holds something else. */
    private static ChainFile readAll(Map<String, NpyArray> stored, ReadOptions options, ArrayChains chains)
            throws IOException {
        Predicate<String> isAsked =
                name -> options.variables().stream().anyMatch(typed -> Elements.isMeant(typed, name));
        Optional<NpyArray> largest = stored.entrySet().stream()
                .max(Comparator.comparing((Map.Entry<String, NpyArray> each) -> isAsked.test(each.getKey()))
                        .thenComparing(each -> each.getValue().count()))
                .map(Map.Entry::getValue);
        if (largest.isEmpty()) {
            return chains.read(List.of(), Optional.empty());
        }
        NamedArray main = new NamedArray(Optional.empty(), largest.get(), axesOf(largest.get(), options, chains));
        List<NamedArray> arrays = new ArrayList<>();
        Optional<NamedArray> divergent = Optional.empty();
        for (Map.Entry<String, NpyArray> each : stored.entrySet()) {
            String name = each.getKey();
            Optional<String> given = stored.size() == 1 && name.equals("arr_0") ? Optional.empty() : Optional.of(name);
            NamedArray array = fitted(main.axes(), each.getValue().shape().size())
                    .map(axes -> new NamedArray(given, each.getValue(), axes))
                    .filter(found -> found.hasTheDrawsOf(main))
                    .orElse(null);
            if (array == null) {
                chains.leaveOut(
                        name,
                        "its shape " + shapeOf(each.getValue()) + " has not the chains and draws of the largest array");
                continue;
            }
            boolean isAScalar = array.lengthOf(Axis.VARIABLE) == 1;
            if (isAScalar
                    && WEIGHTS.matcher(name).matches()
                    && !options.weight().isNone()) {
                throw chains.refusal(
                        Names.quote(name)
                                + " seems to weight the draws. Importance or nested samples are no Markov chain, and have no τ_int. If it is an ordinary variable, say --weight none");
            }
            divergent = isAScalar && SamplerColumns.marksDivergences(name) ? Optional.of(array) : divergent;
            arrays.add(array);
        }
        return chains.read(arrays, divergent);
    }

    /** A guess that gives fewer draws than chains, or with two axes fewer than variables, is more likely wrong than right. */
    private static List<Axis> axesOf(NpyArray array, ReadOptions options, ArrayChains chains) {
        int rank = array.shape().size();
        if (array.count() == 0 || rank == 0) {
            throw chains.refusal("an array of the shape " + shapeOf(array) + " holds no chain");
        }
        List<Axis> wanted = options.axes().orElse(rank < 3 ? List.of(Axis.DRAW) : List.of(Axis.CHAIN, Axis.DRAW));
        List<Axis> axes = fitted(wanted, rank)
                .orElseThrow(() -> chains.refusal("--axes names more axes than the shape " + shapeOf(array) + " has"));
        NamedArray taken = new NamedArray(Optional.empty(), array, axes);
        double draws = taken.lengthOf(Axis.DRAW);
        if (options.axes().isEmpty()
                && (rank < 3 ? taken.lengthOf(Axis.VARIABLE) : taken.lengthOf(Axis.CHAIN)) > draws) {
            throw chains.refusal("the shape " + shapeOf(array) + " would mean only " + Numbers.count((long) draws)
                    + " draws, so the axes may be swapped. Say what they are: "
                    + (rank < 3
                            ? "--axes chain,draw for the chains of one variable, or --axes variable,draw"
                            : "--axes draw,chain,variable as in emcee, or --axes draw,variable,variable for one chain")
                    + ". If there are so few draws, say --axes " + Axis.describe(axes));
        }
        chains.say("The axes of the shape " + shapeOf(array) + " are taken as " + Axis.describe(axes)
                + (options.axes().isEmpty() ? " (--axes to say otherwise)." : "."));
        return axes;
    }

    /** Further axes are those of the variable, and an array with fewer has lost those. Empty if it has too few for that. */
    private static Optional<List<Axis>> fitted(List<Axis> axes, int rank) {
        List<Axis> fitted = new ArrayList<>(axes);
        while (fitted.size() > rank && fitted.contains(Axis.VARIABLE)) {
            fitted.remove(fitted.lastIndexOf(Axis.VARIABLE));
        }
        while (fitted.size() < rank) {
            fitted.add(Axis.VARIABLE);
        }
        return fitted.size() == rank ? Optional.of(fitted) : Optional.empty();
    }

    private static String shapeOf(NpyArray array) {
        return array.shape().stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }
}
