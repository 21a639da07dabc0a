package ergobench.experiments.text;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @Property(seed = "1")
    void everyNumberReadsBackToItsBits(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        assertThat(
                        Double.isNaN(value)
                                ? Numbers.exact(value).isEmpty()
                                : Double.compare(Double.parseDouble(Numbers.exact(value)), value) == 0)
                .isTrue();
    }

    @Test
    void isShortestWhereJdk17IsNot() {
        // Double.toString gives 1.9999999999999998E23 on JDK 17 (JDK-4511638).
        assertThat(Numbers.exact(Double.parseDouble("2e23"))).isEqualTo("2e23");
    }

    @ParameterizedTest
    @CsvSource({
        "0.073341, 0.000456, 0.07334 ± 0.00046",
        "246.61, 12.3, 247 ± 12",
        "1.5, 0.0999, 1.50 ± 0.10",
        "2, NaN, 2"
    })
    void roundsAValueToItsError(double value, double error, String text) {
        assertThat(Numbers.withError(new Estimate(value, error))).isEqualTo(text);
    }
}
