package ergobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: the domain of each function, and its limit at the end of that domain. */
class EdgeSearchTest {
    private static Optional<Edge> find(Potential potential, double start) {
        return EdgeSearch.find(potential, 1, List.of(Collections.nCopies(potential.dimension(), start)));
    }

    @ParameterizedTest
    @CsvSource({
        "x - log(x), 1, 1",
        "x - 0.5*log(x), 1, 1",
        "x - 0.05*log(x), 50, 1",
        "-log(1 - x^2), 1, 0",
        "(sqrt(x^2+y^2)-1)^2, 2, 0",
        "abs(x), 3, 0",
        "1 - cos(x), 100, 0",
        "log(1 + x^2), 1, 0",
        "x^2/2 + sqrt(x + 10), 1, 0",
        "x^2/2 + sqrt(x + 10), 1, -9"
    })
    void findsNoEdgeWhereNoWeightMeetsOne(String formula, int dimension, double start) {
        assertThat(find(new Formula(formula).potential(dimension), start)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"x^2/2 + sqrt(x), 1, 1", "x^2/2 + sqrt(x), 1, 0", "x + 0.5*log(x), 1, 1", "x^2/2 + sqrt(x), 1000, 1"})
    void findsTheEndOfADomain(String formula, int dimension, double start) {
        Edge edge = find(new Formula(formula).potential(dimension), start).orElseThrow();
        assertThat(edge.point()).contains(0.0);
        assertThat(edge.what()).isEqualTo("the energy is not a number");
        assertThat(edge.wall()).isFalse();
    }

    @Test
    void tellsAWallFromAMissingGradient() {
        Edge overflow = find(new Pointwise(x -> x * x / 2 + Math.log(1 + Math.exp(400 * x)) / 400, x -> x), 0)
                .orElseThrow();
        assertThat(overflow.wall()).isTrue();
        assertThat(overflow.point().get(0)).isCloseTo(Math.log(Double.MAX_VALUE) / 400, within(1e-9));

        Potential both = new Pointwise(x -> x > 1 ? Double.POSITIVE_INFINITY : x * x, x -> x < -2 ? Double.NaN : 2 * x);
        assertThat(find(both, 0).orElseThrow().what()).isEqualTo("the gradient is not a number");
    }
}
