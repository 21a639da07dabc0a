package ergobench.experiments.truth;

import ergobench.core.api.Estimate;
import ergobench.core.simulation.Start;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A target with no symmetry, in five variables and at T = 2, for the tests of correctness. Each coordinate is a mixture of independent u:
 *
 * <pre>
 *   xᵢ = cᵢ + rᵢ xᵢ₋₁ + sᵢ uᵢ,      U/T = Σ (aᵢ + bᵢ) log(1 + exp uᵢ) − aᵢ uᵢ
 * </pre>
 *
 * Such a u is the logit of a beta variable, whose cumulants are those of log Γ: the nth is ψₙ₋₁(a) + (−1)ⁿ ψₙ₋₁(b). The force and the curvature are bounded,
 * so no region is out of reach of a Metropolis chain, and any bias of one is a fault.
 */
public final class SkewedTarget {
    private static final double TEMPERATURE = 2;

    /** The letters are those of the equation. */
    private record Term(double c, double r, double s, int a, int b) {}

    private static final List<Term> TERMS = List.of(
            new Term(1.4, 0, 1.3, 2, 5),
            new Term(-0.9, 0.5, 1.1, 6, 2),
            new Term(2.5, -0.4, 1.6, 3, 8),
            new Term(-1.2, 0.3, 0.9, 4, 2),
            new Term(0.8, 0.6, 1.4, 2, 7));

    public static final NamedTarget TARGET = new NamedTarget(
            "skewed-5",
            new Target(PartSpec.of("formula").with("formula", new Value.Text(formula())), TEMPERATURE),
            Start.at(0, 0));

    private SkewedTarget() {}

    private static String formula() {
        List<String> energies = new ArrayList<>();
        for (int i = 0; i < TERMS.size(); i++) {
            Term term = TERMS.get(i);
            String coupling = i == 0 ? "" : " - " + number(term.r) + "*" + name(i - 1);
            String u = "((" + name(i) + " - " + number(term.c) + coupling + ")/" + number(term.s) + ")";
            // The same as in the equation, in a form that loses no digits at either end.
            energies.add((term.a + term.b) + "*log(exp(" + u + "/2) + exp(-" + u + "/2)) + "
                    + number((term.b - term.a) / 2.0) + "*" + u);
        }
        return number(TEMPERATURE) + "*(" + String.join(" + ", energies) + ")";
    }

    private static String name(int row) {
        return "x" + (row + 1);
    }

    private static String number(double value) {
        return "(" + Numbers.exact(value) + ")";
    }

    static Truth truth() {
        List<Truth.Known> coordinates = new ArrayList<>();
        List<Truth.Known> squares = new ArrayList<>();
        double mean = 0;
        double variance = 0;
        double fourthCumulant = 0;
        double energy = 0;
        double varianceOfEnergy = 0;
        for (Term term : TERMS) {
            int a = term.a;
            int b = term.b;
            mean = term.c + term.r * mean + term.s * (digamma(a) - digamma(b));
            variance = term.r * term.r * variance + term.s * term.s * (trigamma(a) + trigamma(b));
            fourthCumulant = StrictMath.pow(term.r, 4) * fourthCumulant
                    + StrictMath.pow(term.s, 4) * (pentagamma(a) + pentagamma(b));
            energy += (a + b) * digamma(a + b) - a * digamma(a) - b * digamma(b);
            varianceOfEnergy += a * a * trigamma(a) + b * b * trigamma(b) - (a + b) * (a + b) * trigamma(a + b);
            String name = name(coordinates.size());
            coordinates.add(new Truth.Known(name, new Estimate(mean, 0), Math.sqrt(variance)));
            squares.add(new Truth.Known(
                    Truth.squareOf(name, mean),
                    new Estimate(variance, 0),
                    Math.sqrt(fourthCumulant + 2 * variance * variance)));
        }
        double perCoordinate = TEMPERATURE / TERMS.size();
        Truth.Known ofEnergy = new Truth.Known(
                "energy", new Estimate(perCoordinate * energy, 0), perCoordinate * Math.sqrt(varianceOfEnergy));
        return new Truth(
                "Its moments are known in closed form.",
                true,
                Stream.of(coordinates, squares, List.of(ofEnergy))
                        .flatMap(List::stream)
                        .toList(),
                coordinates.stream().map(each -> each.mean().value()).toList());
    }

    /** Without Euler's constant, which cancels wherever this is used. */
    private static double digamma(int n) {
        return inversePowersBelow(n, 1);
    }

    private static double trigamma(int n) {
        return Math.PI * Math.PI / 6 - inversePowersBelow(n, 2);
    }

    private static double pentagamma(int n) {
        return StrictMath.pow(Math.PI, 4) / 15 - 6 * inversePowersBelow(n, 4);
    }

    private static double inversePowersBelow(int n, int power) {
        return IntStream.range(1, n).mapToDouble(k -> StrictMath.pow(k, -power)).reduce(0, Double::sum);
    }
}
