package ergobench.experiments.chains.reader;

import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one axis of an array runs over. */
public enum Axis {
    CHAIN,
    DRAW,
    VARIABLE;

    /** From the value of --axes, such as "draw,chain,variable". */
    public static List<Axis> parse(String typed) {
        Map<String, Axis> byName = new HashMap<>(Names.of(values()));
        byName.putAll(Map.of("walker", CHAIN, "step", DRAW));
        List<Axis> axes = Stream.of(typed.split(",", -1))
                .map(word -> byName.get(Names.canonical(word).replaceFirst("s$", "")))
                .toList();
        if (axes.contains(null) || Collections.frequency(axes, DRAW) != 1 || Collections.frequency(axes, CHAIN) > 1) {
            throw new InputException(
                    "--axes names each axis in turn as chain, draw or variable, as in draw,chain,variable. There must be one draw, and at most one chain");
        }
        return axes;
    }

    public static String describe(List<Axis> axes) {
        return axes.stream().map(Names::of).collect(Collectors.joining(","));
    }
}
