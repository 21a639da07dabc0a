package ergobench.reports.costs;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import ergobench.reports.figure.HeatTable;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Prose;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What every method needs on every target, for one goal. */
public record PriceList(Optimum.Goal goal, List<String> targets, List<Contender> methods) {
    /** A method, with its prices by the name of the target. It has none where it was not run. */
    public record Contender(String name, Optional<Style> marker, boolean isCandidate, Map<String, Price> prices) {
        Optional<Price> on(String target) {
            return Optional.ofNullable(prices.get(target));
        }

        Optional<Estimate> callsOn(String target) {
            return on(target).flatMap(Price::calls);
        }
    }

    /** Empty if no method has a figure anywhere. */
    public static Optional<HeatTable> picture(String name, List<PriceList> lists) {
        List<HeatTable.Sheet> sheets = lists.stream()
                .filter(list -> list.targets.stream()
                        .anyMatch(target -> list.fewestCalls(target).isPresent()))
                .map(PriceList::sheet)
                .toList();
        return sheets.isEmpty()
                ? Optional.empty()
                : Optional.of(new HeatTable(name, Prose.of("ranking.overview-figure"), sheets));
    }

    /** By the geometric mean of each one's ratios to the best. Where one has no figure, it counts as the worst. */
    public List<Contender> cheapestFirst() {
        return methods.stream()
                .sorted(Comparator.comparingDouble(this::meanLogRatio))
                .toList();
    }

    private double meanLogRatio(Contender method) {
        double sum = 0;
        int count = 0;
        for (String target : targets) {
            Optional<Estimate> fewest = fewestCalls(target);
            if (fewest.isPresent() && method.on(target).isPresent()) {
                double calls = method.callsOn(target).map(Estimate::value).orElseGet(() -> mostCalls(target));
                sum += StrictMath.log(calls / fewest.get().value());
                count++;
            }
        }
        return count == 0 ? Double.POSITIVE_INFINITY : sum / count;
    }

    private Optional<Estimate> fewestCalls(String target) {
        return methods.stream()
                .flatMap(method -> method.callsOn(target).stream())
                .min(Comparator.comparingDouble(Estimate::value));
    }

    private double mostCalls(String target) {
        return methods.stream()
                .flatMap(method -> method.on(target).flatMap(Price::orItsBound).stream())
                .mapToDouble(Estimate::value)
                .max()
                .orElseThrow();
    }

    String goalInWords() {
        return goal == Optimum.Goal.LOW_ERROR ? "to reach low error" : "for an effective sample";
    }

    private HeatTable.Sheet sheet() {
        return new HeatTable.Sheet(
                "Calls " + goalInWords() + ", over the fewest on that target",
                targets,
                cheapestFirst().stream()
                        .map(method -> new HeatTable.Strip(
                                method.name,
                                method.marker,
                                method.isCandidate,
                                targets.stream()
                                        .map(target -> tile(method, target))
                                        .toList()))
                        .toList());
    }

    private HeatTable.Tile tile(Contender method, String target) {
        Price price = method.on(target).orElse(null);
        Estimate fewest = fewestCalls(target).orElse(null);
        if (price == null) {
            return new HeatTable.Tile("–", Optional.empty());
        }
        if (fewest == null || price.orItsBound().isEmpty()) {
            return new HeatTable.Tile("no figure", Optional.empty());
        }
        if (price.calls().isEmpty()) {
            return new HeatTable.Tile(
                    "> " + Numbers.brief(price.atLeast().orElseThrow() / fewest.value(), 2), Optional.empty());
        }
        Estimate calls = price.calls().get();
        if (calls.equals(fewest)) {
            return new HeatTable.Tile("best", Optional.of(1.0));
        }
        Estimate ratio = Contest.ratio(calls, fewest);
        boolean isBeaten = methods.stream()
                .flatMap(rival -> rival.callsOn(target).stream())
                .anyMatch(fewer -> Contest.USUAL.isSurelyLess(fewer, calls));
        return new HeatTable.Tile(Numbers.withShortError(ratio) + (isBeaten ? "" : "†"), Optional.of(ratio.value()));
    }
}
