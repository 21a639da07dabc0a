package ergobench.experiments.chains.binary;

import ergobench.experiments.chains.reader.Axis;
import ergobench.experiments.chains.reader.Elements;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An array, with what its axes mean.
 *
 * @param name empty where the file gives none. Its variables are then numbered like the columns of a table
 * @param labels those of the axis with this index, where the file has any
 */
record NamedArray(
        Optional<String> name, StoredArray stored, List<Axis> axes, IntFunction<Optional<List<String>>> labels) {
    /** Its elements are numbered from 0. */
    NamedArray(Optional<String> name, StoredArray stored, List<Axis> axes) {
        this(name, stored, axes, axis -> Optional.empty());
    }

    /** Along all the axes of this kind together. That is 1 if there is none. */
    double lengthOf(Axis kind) {
        return IntStream.range(0, axes.size())
                .filter(axis -> axes.get(axis) == kind)
                .mapToDouble(axis -> stored.shape().get(axis).doubleValue())
                .reduce(1, (a, b) -> a * b);
    }

    boolean hasTheDrawsOf(NamedArray other) {
        return lengthOf(Axis.CHAIN) == other.lengthOf(Axis.CHAIN) && lengthOf(Axis.DRAW) == other.lengthOf(Axis.DRAW);
    }

    /** The last axis varies fastest. */
    List<String> variables() {
        if (name.isEmpty()) {
            return IntStream.range(0, (int) lengthOf(Axis.VARIABLE))
                    .mapToObj(Elements::numbered)
                    .toList();
        }
        List<List<String>> elements = List.of(List.of());
        for (int axis = 0; axis < axes.size(); axis++) {
            if (axes.get(axis) == Axis.VARIABLE) {
                List<String> along = labelsOf(axis);
                elements = elements.stream()
                        .flatMap(earlier -> along.stream()
                                .map(label -> Stream.concat(earlier.stream(), Stream.of(label))
                                        .toList()))
                        .toList();
            }
        }
        return elements.stream()
                .map(element -> Elements.name(name.get(), element))
                .toList();
    }

    private List<String> labelsOf(int axis) {
        int length = stored.lengths()[axis];
        return labels.apply(axis)
                .filter(given -> given.size() == length && Set.copyOf(given).size() == length)
                .orElseGet(() ->
                        IntStream.range(0, length).mapToObj(Integer::toString).toList());
    }
}
