package ergobench.core.formula;

import ergobench.core.formula.Graph.FormulaNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A polynomial in numbered coordinates. Its arithmetic is exact, so large terms cancel without loss. */
public final class Polynomial {
    private static final int HIGHEST_DEGREE = 128;

    /** The most pairs of terms in one product. */
    private static final int MOST_PAIRS = 250_000;

    /** A monomial is the sorted list of its factors' rows: x₀² x₃ is [0, 0, 3]. */
    private final Map<List<Integer>, BigDecimal> coefficients;

    private Polynomial(Map<List<Integer>, BigDecimal> coefficients) {
        this.coefficients = coefficients;
    }

    /** Its mean, given that of any monomial. A monomial is the power of each row that occurs in it. */
    public BigDecimal mean(Function<SortedMap<Integer, Integer>, BigDecimal> meanOfMonomial) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<List<Integer>, BigDecimal> term : coefficients.entrySet()) {
            SortedMap<Integer, Integer> powers = new TreeMap<>();
            term.getKey().forEach(row -> powers.merge(row, 1, Integer::sum));
            sum = sum.add(term.getValue().multiply(meanOfMonomial.apply(powers)));
        }
        return sum;
    }

    /** The value of the node {@code output}, where variable v is the coordinate {@code rows[v]}. */
    static Optional<Polynomial> expand(List<FormulaNode> nodes, int output, int[] rows) {
        Polynomial[] expanded = new Polynomial[nodes.size()];
        for (int index : Graph.neededFor(nodes, output).stream().toArray()) {
            FormulaNode node = nodes.get(index);
            Optional<Polynomial> value = apply(node, expanded, rows);
            if (value.isEmpty()) {
                return value;
            }
            expanded[index] = value.get();
        }
        return Optional.of(expanded[output]);
    }

    private static Optional<Polynomial> apply(FormulaNode node, Polynomial[] earlier, int[] rows) {
        double c = node.constant();
        if (!Double.isFinite(c)) {
            return Optional.empty();
        }
        return switch (node.operation()) {
            case ONE -> Optional.of(monomial(List.of()));
            case VARIABLE -> Optional.of(monomial(List.of(rows[node.number()])));
            case SCALE -> Optional.of(new Polynomial(Map.of()).plus(c, earlier[node.a()]));
            case ADD -> Optional.of(earlier[node.a()].plus(c, earlier[node.b()]));
            case MULTIPLY -> earlier[node.a()].times(earlier[node.b()]);
            case POWER -> earlier[node.a()].power(c);
            default -> Optional.empty();
        };
    }

    private static Polynomial monomial(List<Integer> factors) {
        return new Polynomial(Map.of(factors, BigDecimal.ONE));
    }

    private Polynomial plus(double factor, Polynomial other) {
        Map<List<Integer>, BigDecimal> sum = new HashMap<>(coefficients);
        BigDecimal exactFactor = new BigDecimal(factor);
        other.coefficients.forEach(
                (monomial, value) -> sum.merge(monomial, value.multiply(exactFactor), BigDecimal::add));
        sum.values().removeIf(value -> value.signum() == 0);
        return new Polynomial(sum);
    }

    private Optional<Polynomial> times(Polynomial other) {
        if ((long) coefficients.size() * other.coefficients.size() > MOST_PAIRS
                || degree() + other.degree() > HIGHEST_DEGREE) {
            return Optional.empty();
        }
        Map<List<Integer>, BigDecimal> product = new HashMap<>();
        coefficients.forEach((first, a) -> other.coefficients.forEach((second, b) -> {
            List<Integer> factors =
                    Stream.concat(first.stream(), second.stream()).sorted().toList();
            product.merge(factors, a.multiply(b), BigDecimal::add);
        }));
        return Optional.of(new Polynomial(product));
    }

    private Optional<Polynomial> power(double exponent) {
        if (exponent != Math.rint(exponent) || exponent < 0 || exponent > HIGHEST_DEGREE) {
            return Optional.empty();
        }
        Optional<Polynomial> power = Optional.of(monomial(List.of()));
        for (int i = 0; i < exponent; i++) {
            power = power.flatMap(this::times);
        }
        return power;
    }

    private int degree() {
        return coefficients.keySet().stream().mapToInt(List::size).max().orElse(0);
    }
}
