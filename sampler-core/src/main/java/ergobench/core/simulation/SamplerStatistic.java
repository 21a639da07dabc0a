package ergobench.core.simulation;

import ergobench.core.statistics.Moments;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a sampler said about its own work, under one name, while some replicas were measured.
 *
 * @param means of each replica that has any value
 * @param total of all values, which for an event is how often it happened
 */
public record SamplerStatistic(String name, Moments means, double total) implements Serializable {
    /** In the order in which the names first occur. */
    static List<SamplerStatistic> merge(List<SamplerStatistic> first, List<SamplerStatistic> second) {
        Map<String, SamplerStatistic> byName = new LinkedHashMap<>();
        Stream.concat(first.stream(), second.stream())
                .forEach(each -> byName.merge(each.name, each, SamplerStatistic::plus));
        return List.copyOf(byName.values());
    }

    private SamplerStatistic plus(SamplerStatistic other) {
        return new SamplerStatistic(name, means.plus(other.means), total + other.total);
    }
}
