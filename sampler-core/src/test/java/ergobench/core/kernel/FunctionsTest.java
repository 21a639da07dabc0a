package ergobench.core.kernel;

import static ergobench.core.kernel.Kernels.FUNCTIONS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: StrictMath. */
class FunctionsTest {
    private static final int COUNT = 200_000;

    private static double worst(double[] x, double[] got, DoubleUnaryOperator oracle, DoubleUnaryOperator unit) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> {
                    double expected = oracle.applyAsDouble(x[i]);
                    return Double.compare(got[i], expected) == 0
                            ? 0
                            : Math.abs(got[i] - expected) / unit.applyAsDouble(expected);
                })
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 2, 100, 1e5, 9e8, 1e12, 1e300})
    void sineAndCosineHoldHoweverFarTheAngleHasWandered(double range) {
        double[] x = new Random(1).doubles(COUNT, -range, range).toArray();
        double[] sin = new double[COUNT];
        double[] cos = new double[COUNT];
        FUNCTIONS.sinCos(x, sin, cos);
        assertThat(worst(x, sin, StrictMath::sin, value -> 1)).isLessThan(5e-16);
        assertThat(worst(x, cos, StrictMath::cos, value -> 1)).isLessThan(5e-16);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 0.4, 36, 750})
    void logarithmAndExponentialAreWithinTwoUlp(double range) {
        double[] x = new Random(2).doubles(COUNT, -range, range).toArray();
        double[] exp = new double[COUNT];
        double[] log = new double[COUNT];
        FUNCTIONS.exp(x, exp);
        FUNCTIONS.log(exp, log);
        assertThat(worst(x, exp, StrictMath::exp, Math::ulp)).isLessThanOrEqualTo(2);
        assertThat(worst(exp, log, StrictMath::log, Math::ulp)).isLessThanOrEqualTo(2);
    }
}
