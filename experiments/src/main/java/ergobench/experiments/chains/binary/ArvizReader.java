package ergobench.experiments.chains.binary;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.chains.reader.Axis;
import ergobench.experiments.chains.reader.ChainFile;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.chains.reader.SamplerColumns;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads ArviZ's NetCDF files, or a posterior that xarray has saved alone. In a group, each dimension is a dataset that holds
 * its labels, and each variable lists the addresses of its dimensions.
 */
public final class ArvizReader extends HdfReader {
    private static final String WARM_UP = "warmup_";

    /** How the NAME of a dimension with no labels begins. */
    private static final String WITHOUT_LABELS = "This is a netCDF dimension";

    @Override
    boolean recognises(HdfFile file) {
        return childrenOf(file, Group.class).containsKey("posterior")
                || childrenOf(file, Dataset.class).containsKey("draw")
                || file.getAttribute("_NCProperties") != null;
    }

    @Override
    ChainFile read(HdfFile file, ReadOptions options, ArrayChains chains) throws IOException {
        Map<String, Group> groups = childrenOf(file, Group.class);
        boolean hasAWarmUp = groups.containsKey(WARM_UP + "posterior");
        if (hasAWarmUp && options.keepWarmUp()) {
            throw chains.refusal("its warm-up is stored apart from the draws, and --keep-warm-up cannot join them");
        }
        chains.say("This is the posterior of a NetCDF file"
                + (hasAWarmUp ? ", without the warm-up that is stored beside it." : "."));
        List<NamedArray> arrays = variablesOf(groups.getOrDefault("posterior", file), chains::leaveOut);
        if (arrays.isEmpty()) {
            throw chains.refusal(
                    groups.isEmpty() || groups.containsKey("posterior")
                            ? "none of its variables has numbers along a dimension named draw. If its chains are stacked, save them as they were"
                            : "it has no posterior, but only " + Names.firstFew(List.copyOf(groups.keySet()), 8));
        }
        Optional<NamedArray> divergent = Optional.ofNullable(groups.get("sample_stats")).stream()
                .flatMap(statistics -> variablesOf(statistics, (name, why) -> {}).stream())
                .filter(array ->
                        array.name().filter(SamplerColumns::marksDivergences).isPresent()
                                && array.lengthOf(Axis.VARIABLE) == 1)
                .findFirst();
        if (divergent.isPresent() && !arrays.stream().allMatch(divergent.get()::hasTheDrawsOf)) {
            chains.say(
                    "The sampler's statistics are for other draws than the posterior has, so the divergent ones cannot be counted.");
            return chains.read(arrays, Optional.empty());
        }
        return chains.read(arrays, divergent);
    }

    private static List<NamedArray> variablesOf(Group group, BiConsumer<String, String> leaveOut) {
        Collection<Dataset> datasets = childrenOf(group, Dataset.class).values();
        Map<Long, Dataset> byAddress = new HashMap<>();
        // A group may use the dimensions of the file.
        Stream.concat(datasets.stream(), childrenOf(group.getHdfFile(), Dataset.class).values().stream())
                .forEach(dataset -> byAddress.put(dataset.getAddress(), dataset));
        List<NamedArray> arrays = new ArrayList<>();
        for (Dataset dataset : datasets) {
            List<Dataset> dimensions = addressesOfTheDimensions(dataset).stream()
                    .map(address -> requireNonNull(byAddress.get(address), "a dimension is missing"))
                    .toList();
            List<Axis> axes = dimensions.stream().map(ArvizReader::axisOf).toList();
            Optional<HdfArray> stored = HdfArray.of(dataset);
            if (axes.contains(Axis.DRAW)
                    && stored.isPresent()
                    && (axes.contains(Axis.CHAIN) || datasets.stream().noneMatch(ArvizReader::runsOverChains))) {
                arrays.add(new NamedArray(
                        Optional.of(dataset.getName()), stored.get(), axes, axis -> labelsOf(dimensions.get(axis))));
            } else if (axes.contains(Axis.DRAW)) {
                leaveOut.accept(
                        dataset.getName(),
                        stored.isEmpty() ? "it holds no real numbers" : "it is the same for all the chains");
            }
        }
        return arrays;
    }

    /** A posterior of which one chain was selected keeps that chain's number, but not the dimension. */
    private static boolean runsOverChains(Dataset dataset) {
        return axisOf(dataset) == Axis.CHAIN && !dataset.isScalar();
    }

    private static List<Long> addressesOfTheDimensions(Dataset dataset) {
        Attribute list = dataset.getAttribute("DIMENSION_LIST");
        return list == null
                ? List.of()
                : Stream.of((Object[]) list.getData())
                        .map(ofOneAxis -> ((long[]) ofOneAxis)[0])
                        .toList();
    }

    private static Axis axisOf(Dataset dimension) {
        return switch (dimension.getName()) {
            case "chain" -> Axis.CHAIN;
            case "draw" -> Axis.DRAW;
            default -> Axis.VARIABLE;
        };
    }

    private static Optional<List<String>> labelsOf(Dataset dimension) {
        Attribute name = dimension.getAttribute("NAME");
        if (dimension.isEmpty()
                || dimension.isCompound()
                || dimension.getDimensions().length != 1
                || (name != null && String.valueOf(name.getData()).startsWith(WITHOUT_LABELS))) {
            return Optional.empty();
        }
        Object labels = dimension.getData();
        return Optional.of(IntStream.range(0, Array.getLength(labels))
                .mapToObj(i -> Array.get(labels, i))
                .map(label -> label instanceof Double number ? Numbers.exact(number) : String.valueOf(label))
                .toList());
    }
}
