package ergobench.reports.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.standings.Trial;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Oracle: figures chosen by hand, with errors of 3%. */
class RankingTest {
    private static final Standing STUCK = new Standing(
            "double-well", false, null, null, List.of(Trial.without(1, Trial.Outcome.STUCK)), 1, null, null, null);

    private static Entry entry(String name, double efficiency, double costWithEnergies) {
        return Made.entry(name, name.equals("x"), Made.standing("double-well", efficiency, costWithEnergies));
    }

    private static Ranking ranking(Measure measure, Entry... entries) {
        return Findings.of(Made.comparison(List.of(Made.WELL), List.of(entries)))
                .ranking(Made.WELL, measure);
    }

    private static Duel duel(Measure measure, Entry candidate) {
        return Duel.of(ranking(measure, candidate, entry("mala", 0.2, 1)), "x", any -> true);
    }

    private static Entry stoppedAfter(double calls) {
        Standing.LowError cut =
                new Standing.LowError(new Optimum.Setting(1, List.of(), List.of()), null, calls, 10, 1, 1, null);
        return Made.entry("x", true, new Standing("double-well", false, null, null, List.of(), 0, null, null, cut));
    }

    @Test
    void aTieIsCalledATieAndAStuckMethodHasNoRank() {
        for (Measure measure : Measure.values()) {
            Ranking ranking = ranking(
                    measure,
                    Made.entry("stuck", false, STUCK),
                    entry("c", 1, 1),
                    entry("a", 2, 1),
                    entry("b", 1.05, 1));
            assertThat(ranking.places())
                    .extracting(place -> place.name() + " " + ranking.rankText(place.name()))
                    .containsExactly("a 1", "b 2 (could be 2–3)", "c 3 (could be 2–3)", "stuck –");
        }
    }

    @Test
    void chargingEnergyCallsCanTurnTheOrderRound() {
        assertThat(ranking(Measure.SAMPLES, entry("mala", 1.5, 2), entry("heun", 1, 1))
                        .withEnergies()
                        .places())
                .extracting(Ranking.Place::name)
                .containsExactly("heun", "mala");
    }

    @Test
    void aSamplerWithAProvenBiasIsNotRanked() {
        Entry biased = new Entry(
                "x",
                "plug-in",
                true,
                null,
                null,
                null,
                List.of(Made.ladder("banana", 8, 0.001, h -> 0.1)),
                List.of(Made.standing("double-well", 9, 1)));
        assertThat(ranking(Measure.SAMPLES, biased, entry("mala", 1, 1)).places())
                .extracting(Ranking.Place::name)
                .containsExactly("mala");
    }

    @Test
    void aDuelSaysWhoNeedsMoreCalls() {
        for (Measure measure : Measure.values()) {
            assertThat(duel(measure, entry("x", 0.05, 1)))
                    .isEqualTo(new Duel(Duel.Result.LOSES, "x needs 4.00 ± 0.17 times the calls of mala"));
            assertThat(duel(measure, entry("x", Made.AT_AN_EDGE, 1)).text()).endsWith("but the loser is at an edge");
            assertThat(duel(measure, entry("x", 0.4, 8)).text()).endsWith("but energy calls could change that");
            assertThat(duel(measure, entry("x", 0.4, 1)))
                    .isEqualTo(new Duel(Duel.Result.WINS, "mala needs 2.000 ± 0.085 times the calls of x"));
            assertThat(duel(measure, entry("x", 0.21, 1)).result()).isEqualTo(Duel.Result.TIES);
        }
    }

    @Test
    void aWinMustHoldAgainstEveryRivalOnceEnergyCallsAreCharged() {
        Ranking ranking = ranking(Measure.SAMPLES, entry("x", 1.5, 2), entry("mala", 1, 2), entry("heun", 0.9, 1));
        assertThat(Duel.of(ranking, "x", any -> true).text()).endsWith("but energy calls could change that");
    }

    private static Entry noisy(String name, double efficiency) {
        Standing.Best best = new Standing.Best(
                new Optimum.Setting(1, List.of(), List.of()),
                new Estimate(0, 0.001),
                new Estimate(efficiency, efficiency / 2),
                1.0,
                null);
        return Made.entry(name, false, new Standing("double-well", false, null, null, List.of(), 1, best, null, null));
    }

    @Test
    void aNoisyRivalNeitherHidesALossNorIsBeaten() {
        Ranking behind = ranking(Measure.SAMPLES, entry("x", 0.02, 1), noisy("a", 0.1), entry("b", 0.09, 1));
        assertThat(Duel.of(behind, "x", any -> true))
                .isEqualTo(new Duel(Duel.Result.LOSES, "x needs 4.50 ± 0.19 times the calls of b"));
        Ranking ahead = ranking(Measure.SAMPLES, entry("x", 1, 1), entry("a", 0.3, 1), noisy("b", 0.25));
        assertThat(Duel.of(ahead, "x", any -> true))
                .isEqualTo(new Duel(Duel.Result.TIES, "x needs 0.25 ± 0.13 times the calls of b"));
    }

    @Test
    void aBoundIsNoFigureButCanLeaveAWinUndecided() {
        DoubleFunction<Ranking> beside = atMost -> ranking(
                Measure.SAMPLES,
                entry("x", 1, 1),
                entry("mala", 0.2, 1),
                Made.entry(
                        "slow",
                        false,
                        new Standing(
                                "double-well",
                                false,
                                null,
                                null,
                                List.of(),
                                1,
                                null,
                                new Standing.Bound(
                                        new Optimum.Setting(1, List.of(), List.of()),
                                        atMost,
                                        Standing.Doubt.BIAS_UNRESOLVED),
                                null)));
        assertThat(beside.apply(2).rank("slow")).isEmpty();
        assertThat(beside.apply(2).rankText("x")).isEqualTo("1 (could be 1–2)");
        assertThat(Duel.of(beside.apply(2), "x", any -> true).text())
                .endsWith("but slow has no figure, and may do as well");
        assertThat(Duel.of(beside.apply(0.5), "x", any -> true).result()).isEqualTo(Duel.Result.WINS);
    }

    @Test
    void aMethodWithoutAFigureHasNotLost() {
        assertThat(duel(Measure.LOW_ERROR, stoppedAfter(2000)).result()).isEqualTo(Duel.Result.UNDECIDED);
    }

    @Test
    void onlyAnUnstableRunLimitsTheStableStep() {
        List<Trial> finite = List.of(
                Trial.without(1, Trial.Outcome.STUCK),
                Trial.without(0.5, Trial.Outcome.FAR_OFF),
                Made.measured(0.25, new Estimate(5, 0.1)));
        assertThat(new StepLimits(finite).largestStableText()).isEqualTo("never diverged");
        assertThat(new StepLimits(List.of(Trial.without(1, Trial.Outcome.TOO_COSTLY), finite.get(2))).largestStable())
                .isEmpty();
        StepLimits limits =
                new StepLimits(Stream.concat(Stream.of(Trial.without(2, Trial.Outcome.DIVERGED)), finite.stream())
                        .toList());
        assertThat(limits.largestStable()).contains(1.0);
        assertThat(limits.troubles(Made.LIMIT)).isEqualTo("inaccurate at 0.25, stuck at 1, diverged at 2");
    }
}
