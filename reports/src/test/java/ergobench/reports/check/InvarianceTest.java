package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.experiments.load.StudyLoader;
import ergobench.reports.Studies;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** A study means the same under other names, in another order, and with x in other units. Oracle: the plain study. */
class InvarianceTest {
    private static final List<String> LINES = List.of(
            "seed: 1",
            "replicas: 32",
            "dt: <0.02>",
            "start: START",
            "target: {potential: formula, formula: 'Z^4/4 - Z^2/2 + tilt*Z', parameters: {tilt: 0.25}, temperature: 1}",
            "observables: {NAME: 'Z'}",
            "equilibrium: {observables: [NAME], burn-in: <10>, duration: <300>, sample-every: <0.1>}",
            "relaxation: {observables: [NAME], duration: <2>, window: <0.1>, sample-every: <0.1>}",
            "methods: {m: {dynamics: gradient}}",
            "checks: [{method: m, quantity: average, observable: NAME, reference: exact}, {method: m, quantity: relaxation, observable: NAME, reference: exact}, {method: m, quantity: tau-int, observable: NAME, reference: exact}]");

    private static final List<JudgedCheck> PLAIN = run(LINES, "x", "z", 0, BigDecimal.ONE);

    /** The coordinate is shift + scale Z, so times, which stand between angle brackets, grow by scale². */
    private static List<JudgedCheck> run(
            List<String> lines, String coordinate, String observable, int shift, BigDecimal scale) {
        String text = String.join("\n", lines)
                .replace("START", scale.add(BigDecimal.valueOf(shift)).toPlainString())
                .replace("Z", "((" + coordinate + " - " + shift + ")/" + scale.toPlainString() + ")")
                .replace("NAME", observable);
        String scaled = Pattern.compile("<(.*?)>")
                .matcher(text)
                .replaceAll(time ->
                        new BigDecimal(time.group(1)).multiply(scale.pow(2)).toPlainString());
        return Studies.check(new StudyLoader(Studies.CATALOG, false).parse(scaled, Path.of("s.yaml")), Studies.CATALOG);
    }

    @Provide
    Arbitrary<String> coordinates() {
        return Arbitraries.of("q", "y", "X", "x1", "θ", "energy", "Tilt", "x_squared");
    }

    @Provide
    Arbitrary<String> observables() {
        return Arbitraries.of("z", "x-y", "a b", "no", "1e3");
    }

    @Provide
    Arbitrary<List<String>> orders() {
        return Arbitraries.shuffle(LINES);
    }

    @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
    void namesOrderAndUnitsChangeNoNumberAndNoVerdict(
            @ForAll("orders") List<String> lines,
            @ForAll("coordinates") String coordinate,
            @ForAll("observables") String observable,
            @ForAll @IntRange(min = -300, max = 300) int shift,
            @ForAll @IntRange(min = -2, max = 3) int decades) {
        List<JudgedCheck> other = run(lines, coordinate, observable, shift, BigDecimal.ONE.scaleByPowerOfTen(decades));

        assertThat(other).isNotEmpty().hasSameSizeAs(PLAIN);
        for (int i = 0; i < PLAIN.size(); i++) {
            double unit = PLAIN.get(i).check().quantity().is("tau-int") ? Math.pow(100, decades) : 1;
            assertThat(other.get(i).verdict())
                    .as(other.get(i).note())
                    .isEqualTo(PLAIN.get(i).verdict())
                    .isEqualTo(Verdict.PASS);
            assertThat(other.get(i).measured().value() / unit)
                    .isCloseTo(PLAIN.get(i).measured().value(), within(1e-6));
            assertThat(other.get(i).reference().value() / unit)
                    .isCloseTo(PLAIN.get(i).reference().value(), within(1e-4));
        }
    }
}
