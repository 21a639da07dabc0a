package ergobench.exact.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.exact.Evidence;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Problem;
import ergobench.exact.Quadrature;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Oracle: a mixture's moments are the weighted means of its Gaussians' moments. Each answer must be right or refused. */
class MixturesTest {
    private static final Evidence NO_WALLS = new Evidence(List.of(), false);

    /** In the plane, y is normal around {@code meanY + tilt (x − meanX)}. */
    private record Mode(double weight, double meanX, double widthX, double meanY, double widthY, double tilt) {
        static Mode random(Random random, double decades) {
            double widthX = Math.pow(10, random.nextDouble(-decades, 1));
            double widthY = Math.pow(10, random.nextDouble(-decades, 1));
            return new Mode(
                    Math.pow(10, random.nextDouble(-3, 0)),
                    random.nextGaussian() * Math.pow(10, random.nextDouble(0, decades)),
                    widthX,
                    random.nextGaussian() * Math.pow(10, random.nextDouble(0, decades)),
                    widthY,
                    random.nextGaussian() * widthY / widthX);
        }

        String onALine(String x) {
            return "%s*exp(-((%s - (%s))/%s)^2/2)".formatted(weight / widthX, x, meanX, widthX);
        }

        String inAPlane() {
            return "%s*exp(-((y - (%s) - (%s)*(x - (%s)))/%s)^2/2)/%s"
                    .formatted(onALine("x"), meanY, tilt, meanX, widthY, widthY);
        }
    }

    private static List<Mode> mixture(Random random, int mostModes, double decades) {
        return Stream.generate(() -> Mode.random(random, decades))
                .limit(random.nextInt(2, mostModes + 1))
                .toList();
    }

    private static Potential potential(Stream<String> terms, int dimension) {
        return new Formula(terms.collect(Collectors.joining(" + ", "-log(", ")"))).potential(dimension);
    }

    private static double mean(List<Mode> modes, ToDoubleFunction<Mode> moment) {
        return modes.stream()
                        .mapToDouble(mode -> mode.weight * moment.applyAsDouble(mode))
                        .sum()
                / modes.stream().mapToDouble(Mode::weight).sum();
    }

    private static Optional<Estimate> average(Potential target, String observable, Evidence evidence) {
        Problem problem = new Problem(
                target, null, 1, 0, new Formula(observable).ofCoordinates(List.of("x", "y")::indexOf), false, evidence);
        return unlessRefused(() -> Quadrature.average(problem));
    }

    private static Optional<Estimate> unlessRefused(Supplier<Estimate> solver) {
        try {
            return Optional.of(solver.get());
        } catch (NoExactAnswer e) {
            return Optional.empty();
        }
    }

    /** Fails if an answer is given and is wrong. One with a wide error bar does not count as solved. */
    private static boolean isSolved(Optional<Estimate> answer, double truth, List<Mode> modes) {
        answer.ifPresent(found -> assertThat(found.value())
                .as("%s", modes)
                .isCloseTo(truth, within(3 * found.standardError() + 1e-9 * Math.abs(truth))));
        return answer.filter(found -> found.standardError() < 1e-4 * Math.abs(truth))
                .isPresent();
    }

    private static double meanSquare(List<Mode> modes) {
        return mean(modes, mode -> mode.meanX * mode.meanX + mode.widthX * mode.widthX);
    }

    private static long solvedOf(int trials, Supplier<Boolean> trial) {
        return IntStream.range(0, trials).filter(n -> trial.get()).count();
    }

    @Test
    @Tag("long")
    void formulasOnALine() {
        Random random = new Random(1);
        assertThat(solvedOf(20, () -> {
                    List<Mode> modes = mixture(random, 5, 4);
                    Potential target = potential(modes.stream().map(mode -> mode.onALine("x")), 1);
                    return isSolved(average(target, "x^2", NO_WALLS), meanSquare(modes), modes);
                }))
                .isGreaterThanOrEqualTo(19);
    }

    @Test
    @Tag("long")
    void plugInsWhoseModesWereVisited() {
        Random random = new Random(2);
        assertThat(solvedOf(8, () -> {
                    List<Mode> modes = mixture(random, 4, 4);
                    Potential target = new Opaque(potential(modes.stream().map(mode -> mode.onALine("x")), 1));
                    List<List<Double>> visited = modes.stream()
                            .map(mode -> List.of(mode.meanX + mode.widthX * random.nextGaussian()))
                            .toList();
                    return isSolved(average(target, "x^2", new Evidence(visited, true)), meanSquare(modes), modes);
                }))
                .isGreaterThanOrEqualTo(7);
    }

    @Test
    @Tag("long")
    void formulasInAPlane() {
        Random random = new Random(3);
        assertThat(solvedOf(3, () -> {
                    List<Mode> modes = mixture(random, 3, 2);
                    double truth = mean(modes, mode -> mode.meanX * mode.meanY + mode.tilt * mode.widthX * mode.widthX);
                    return isSolved(
                            average(potential(modes.stream().map(Mode::inAPlane), 2), "x*y", NO_WALLS), truth, modes);
                }))
                .isGreaterThanOrEqualTo(2);
    }

    @Test
    void shiftingAndScalingXChangesNothing() {
        Random random = new Random(4);
        assertThat(solvedOf(10, () -> {
                    List<Mode> modes = mixture(random, 3, 2);
                    double scale = Math.pow(10, random.nextDouble(-6, 6));
                    double shift = scale * random.nextGaussian() * Math.pow(10, random.nextDouble(0, 4));
                    String x = "((x - (%s))/%s)".formatted(shift, scale);
                    Potential target = potential(modes.stream().map(mode -> mode.onALine(x)), 1);
                    return isSolved(average(target, x + "^2", NO_WALLS), meanSquare(modes), modes);
                }))
                .isGreaterThanOrEqualTo(9);
    }
}
