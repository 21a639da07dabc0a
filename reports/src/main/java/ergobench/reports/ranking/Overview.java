package ergobench.reports.ranking;

import ergobench.experiments.standings.Comparison.OnTarget;
import ergobench.reports.costs.MeanRatio;
import ergobench.reports.costs.Price;
import ergobench.reports.costs.PriceList;
import ergobench.reports.costs.PriceList.Contender;
import ergobench.reports.figure.HeatTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A comparison in one picture, and each candidate in one line. */
record Overview(Findings findings) {
    static final String FIGURE = "overview";

    /** Most readers know what it costs. */
    private static final String YARDSTICK = "nuts";

    Optional<HeatTable> picture() {
        return PriceList.picture(
                FIGURE, findings.measures().stream().map(this::prices).toList());
    }

    /** Its mean cost over that of NUTS or, without NUTS, over that of the cheapest baseline. */
    Optional<String> sentence(String candidate, Measure measure) {
        PriceList list = prices(measure);
        Contender own = list.methods().stream()
                .filter(each -> each.name().equals(candidate))
                .findFirst()
                .orElseThrow();
        List<Contender> others =
                list.cheapestFirst().stream().filter(each -> !each.equals(own)).toList();
        return Stream.concat(
                        others.stream().filter(each -> each.name().equals(YARDSTICK)),
                        others.stream().filter(each -> !each.isCandidate()))
                .flatMap(yardstick -> new MeanRatio(list, own, yardstick).sentence().stream())
                .findFirst();
    }

    private PriceList prices(Measure measure) {
        List<Ranking> rankings = findings.rankings(measure);
        Traces traces = new Traces(findings);
        List<Contender> methods = new ArrayList<>();
        for (SchemeAssessment each :
                findings.all().stream().filter(SchemeAssessment::isRanked).toList()) {
            Map<String, Price> prices = new HashMap<>();
            rankings.forEach(ranking -> ranking.find(each.name())
                    .map(Ranking.Place::standing)
                    .ifPresent(standing -> prices.put(
                            standing.target(),
                            new Price(standing.optimum(measure.goal), standing.callsAtLeast(measure.goal)))));
            methods.add(new Contender(
                    each.name(),
                    Optional.of(traces.styleOf(each.entry())),
                    each.entry().candidate(),
                    prices));
        }
        return new PriceList(
                measure.goal,
                findings.comparison().targets().stream().map(OnTarget::name).toList(),
                methods);
    }
}
