package ergobench.experiments.chains;

import ergobench.experiments.chains.reader.Axis;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.text.Numbers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads chains as the command does, for the tests. */
final class Analysis {
    private static final Cut NO_CUT = new Cut(0, false);

    private Analysis() {}

    /** The flags are --variable, --axes and --walkers, and each is followed by its value. */
    static PooledChains of(Path file, String... flags) {
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < flags.length; i += 2) {
            given.put(flags[i], flags[i + 1]);
        }
        ReadOptions.Role guess = ReadOptions.Role.GUESS;
        ReadOptions options = new ReadOptions(
                Stream.ofNullable(given.get("--variable")).toList(),
                guess,
                guess,
                guess,
                Stream.ofNullable(given.get("--walkers"))
                        .mapToInt(Integer::parseInt)
                        .findAny(),
                Optional.empty(),
                false,
                Optional.ofNullable(given.get("--axes")).map(Axis::parse));
        return PooledChains.read(List.of(file), options, NO_CUT, NO_CUT);
    }

    /** Such as "a=1.5 3 | 5 7", where a bar parts two chains. */
    static String shown(PooledChains draws) {
        return draws.variables().entrySet().stream()
                .map(variable -> variable.getValue().stream()
                        .map(chain ->
                                Arrays.stream(chain).mapToObj(Numbers::exact).collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" | ", variable.getKey() + "=", "")))
                .collect(Collectors.joining("; "));
    }
}
