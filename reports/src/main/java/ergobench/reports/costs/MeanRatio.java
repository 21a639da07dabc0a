package ergobench.reports.costs;

import ergobench.core.api.Estimate;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import ergobench.reports.costs.PriceList.Contender;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One method's calls over those of another, as a geometric mean over the targets. */
public record MeanRatio(PriceList list, Contender own, Contender yardstick) {
    /** Standard errors to each side of a 95% interval. */
    private static final double SPAN = 1.96;

    /** Empty if no target has a figure for the yardstick, and a figure or a bound for the other. */
    public Optional<String> sentence() {
        List<String> counted = list.targets().stream()
                .filter(target -> ratioOn(target).isPresent())
                .toList();
        if (counted.isEmpty()) {
            return Optional.empty();
        }
        double logarithm = 0;
        double variance = 0;
        for (String target : counted) {
            Estimate ratio = ratioOn(target).orElseThrow();
            logarithm += StrictMath.log(ratio.value()) / counted.size();
            variance += StrictMath.pow(ratio.standardError() / ratio.value() / counted.size(), 2);
        }
        double mean = StrictMath.exp(logarithm);
        double factor = StrictMath.exp(SPAN * Math.sqrt(variance));
        String where = counted.size() == 1
                ? "On " + counted.get(0)
                : "As a geometric mean over " + counted.size() + " targets";
        String calls = " times the calls of tuned " + yardstick.name() + " " + list.goalInWords();
        String figure = counted.stream().anyMatch(this::isABound)
                ? "at least " + shown(mean) + calls + " (95% interval from " + shown(mean / factor) + " up)"
                : shown(mean) + calls + " (95% interval " + shown(mean / factor) + " to " + shown(mean * factor) + ")";
        return Optional.of(where + ", " + own.name() + " needs " + figure + "." + range(counted)
                + withEnergies(mean, counted) + leftOut(counted));
    }

    private Optional<Estimate> ratioOn(String target) {
        return own.on(target)
                .flatMap(Price::orItsBound)
                .flatMap(calls -> yardstick.callsOn(target).map(other -> Contest.ratio(calls, other)));
    }

    private boolean isABound(String target) {
        return own.callsOn(target).isEmpty();
    }

    /** Nothing where that changes no digit, or was not stored. */
    private String withEnergies(double mean, List<String> counted) {
        double charged = mean;
        for (String target : counted) {
            Optional<Double> ownGrowth = own.on(target).flatMap(Price::growthWithEnergies);
            Optional<Double> otherGrowth = yardstick.on(target).flatMap(Price::growthWithEnergies);
            if (ownGrowth.isEmpty() || otherGrowth.isEmpty()) {
                return "";
            }
            charged *= StrictMath.pow(ownGrowth.get() / otherGrowth.get(), 1.0 / counted.size());
        }
        return shown(charged).equals(shown(mean))
                ? ""
                : " If calls of the gradient and of the energy are added up, the figure is "
                        + (counted.stream().anyMatch(this::isABound) ? "at least " : "") + shown(charged) + ".";
    }

    /** The interval is that of these targets. Another target may lie anywhere in this range, or outside. */
    private String range(List<String> counted) {
        List<String> ends = counted.stream()
                .sorted(Comparator.comparingDouble(
                        target -> ratioOn(target).orElseThrow().value()))
                .map(target -> (isABound(target) ? "at least " : "")
                        + shown(ratioOn(target).orElseThrow().value()) + " on " + target)
                .toList();
        return ends.size() < 2 ? "" : " The ratio goes from " + ends.get(0) + " to " + ends.get(ends.size() - 1) + ".";
    }

    private String leftOut(List<String> counted) {
        List<String> others = list.targets().stream()
                .filter(target -> !counted.contains(target))
                .map(target -> target + " (" + whyLeftOut(target) + ")")
                .toList();
        return others.isEmpty() ? "" : " This leaves out " + String.join(", ", others) + ".";
    }

    private String whyLeftOut(String target) {
        if (list.methods().stream().allMatch(method -> method.on(target).isEmpty())) {
            return "it has no ranking";
        }
        Contender lacking = own.on(target).flatMap(Price::orItsBound).isEmpty() ? own : yardstick;
        return lacking.name() + (lacking.on(target).isEmpty() ? " was not run there" : " has no figure");
    }

    private static String shown(double ratio) {
        return Numbers.brief(ratio, 3);
    }
}
