package ergobench.reports.rule;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.core.simulation.Cost;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.reports.page.Part;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Oracle: made-up autocorrelation times and costs, from which the work follows by hand. */
class CheaperOnLatticesTest {
    private static final String METHODS = "methods: {a: &any {dynamics: gradient}, b: *any, c: *any}";

    /** Each makes one gradient call in a step of 0.1, and c makes half an energy call too. x² is the slower observable. */
    private static Judgement judged(ToDoubleFunction<Method> tau) {
        return judged(tau, true);
    }

    private static Judgement judged(ToDoubleFunction<Method> tau, boolean exact) {
        MadeUp made = MadeUp.of(
                Phase.EQUILIBRIUM,
                "{potential: xy, side: [4, 8], temperature: 1}",
                METHODS,
                "rule: cheaper-on-lattices, method: c, against: [a, b], observable: [x, x-squared], margin: 2");
        for (Method method : made.study().methods()) {
            double slow = tau.applyAsDouble(method);
            made.observe(method.name(), "x", new Estimate(0.1, 0.001), new Estimate(0, 0.01))
                    .observe(method.name(), "x-squared", new Estimate(slow, 0.01 * slow), new Estimate(0, 0.01))
                    .run(method.name(), 0, new Cost(2, method.family().equals("c") ? 1 : 0, 2, 0));
        }
        return made.withOneCallInEachStep(exact).judgement();
    }

    @Test
    void clusterMovesArePaidForAndTheBestRivalCounts() {
        // c does 2 × 1 / 0.1 × 1.5 = 30 calls for an effective sample.
        Judgement ahead = judged(method -> Map.of("a", 9.0, "b", 4.0, "c", 1.0).get(method.family()));

        assertThat(ahead.outcome()).isEqualTo(Decision.HOLDS);
        assertThat(ahead.table().orElseThrow().rows().get(0).cells())
                .extracting(Part.Cell::text)
                .startsWith("c[side=4]", "30.00 ± 0.30", "b[side=4]", "80.00 ± 0.80");
        assertThat(judged(method -> method.family().equals("c") ? 1 : 2.5).outcome())
                .isEqualTo(Decision.CANNOT_BE_TOLD);
    }

    @Test
    void aLossOnOneLatticeIsEnough() {
        assertThat(judged(method -> method.name().equals("c[side=4]")
                                ? 1
                                : method.family().equals("c") ? 20 : 9)
                        .outcome())
                .isEqualTo(Decision.FAILS);
    }

    @Test
    void aMethodWhoseBiasNothingLimitsCannotWin() {
        assertThat(judged(method -> method.family().equals("c") ? 1 : 9, false).whyWithheld())
                .get()
                .asString()
                .startsWith("Nothing limits the bias of c[side=4].");
    }
}
