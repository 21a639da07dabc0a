package ergobench.exact.survey;

import ergobench.core.api.Potential;
import ergobench.core.formula.bounds.EnergyBounds;
import ergobench.core.formula.bounds.HasEnergyBounds;
import ergobench.core.formula.bounds.Interval;
import ergobench.exact.Evidence;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Problem;
import ergobench.exact.math.PointLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a Gibbs density in one or two variables has its weight: boxes that cover it, each so small that no mode can hide in
 * it. Its boxes owe nothing to an {@link EvenGrid}, so each can check the other.
 *
 * @param leastEnergy the least U at the centre of a box
 */
public record Survey(Potential potential, double temperature, List<Box> boxes, double leastEnergy) {
    /** A table is bounded only if this many boxes can be afforded, on a line and in a plane. */
    private static final int[] USUAL_READINGS = {3000, 10_000};

    /** Throws {@link NoExactAnswer} if the weight cannot be found, or meets a value that is not finite. */
    public static Survey of(Potential potential, double temperature, Evidence evidence, Detail detail) {
        List<List<Double>> visited = evidence.visited().stream()
                .filter(point -> point.size() == potential.dimension())
                .filter(point -> point.stream().allMatch(x -> Math.abs(x) < Box.REACH))
                .distinct()
                .toList();
        EdgeCheck edges = new EdgeCheck(potential, temperature, evidence.infinityIsAWall());
        KnownWeight known = new KnownWeight(potential, temperature, visited);
        Optional<List<Box>> boxes = subdivide(potential, temperature, visited, known, detail);
        if (boxes.isEmpty()) {
            // An edge across the plane is one cause, and its place tells the user more.
            WellSearch.deepest(WellSearch.find(potential, visited))
                    .ifPresent(deepest -> edges.searchFrom(List.of(deepest.point())));
            throw tooIntricate();
        }
        Survey survey = over(potential, temperature, boxes.get());
        edges.searchAround(survey);
        known.requireCoveredBy(survey);
        return survey;
    }

    /** The survey of H_y. The run's points tell about it only where it is the target itself. */
    public static Survey ofAuxiliary(Problem problem, Potential auxiliary, Detail detail) {
        Evidence evidence = auxiliary.equals(problem.target())
                ? problem.evidence()
                : new Evidence(
                        List.of(), problem.evidence().infinityIsAWall() && !(auxiliary instanceof HasEnergyBounds));
        try {
            return of(auxiliary, problem.temperature(), evidence, detail);
        } catch (NoExactAnswer e) {
            throw new NoExactAnswer(e.getMessage() + " (in the energy of y)");
        }
    }

    /** The survey of two independent variables, whose energies {@code joint} adds. */
    public static Survey ofProduct(Survey first, Survey second, Potential joint) {
        List<Box> boxes = new ArrayList<>();
        if ((long) first.boxes.size() * second.boxes.size() > 500_000) {
            throw tooIntricate();
        }
        for (Box a : first.boxes) {
            for (Box b : second.boxes) {
                boxes.add(new Box(List.of(a.side(0), b.side(0))));
            }
        }
        return new Survey(joint, first.temperature, boxes, first.leastEnergy + second.leastEnergy);
    }

    /** How far U lies above its least, in units of T. */
    public double depthOf(double energy) {
        return (energy - leastEnergy) / temperature;
    }

    public List<List<Double>> centres() {
        return boxes.stream().map(Box::centre).toList();
    }

    public Stream<Interval> firstSides() {
        return boxes.stream().map(box -> box.side(0));
    }

    static Optional<EnergyBounds> boundsOf(Potential potential) {
        return potential instanceof HasEnergyBounds bounded ? bounded.bounds() : Optional.empty();
    }

    public static NoExactAnswer tooIntricate() {
        return NoExactAnswer.unsure(
                "the density has too many fine features, or too thin a ridge, to be searched in full");
    }

    private static Optional<List<Box>> subdivide(
            Potential potential, double temperature, List<List<Double>> visited, KnownWeight known, Detail detail) {
        int dimension = potential.dimension();
        Optional<FormulaGauge> rigorous = boundsOf(potential).map(bounds -> new FormulaGauge(bounds, known));
        if (rigorous.isPresent() && !rigorous.get().bounds().readsATable()) {
            return Subdivision.of(rigorous.get(), dimension, temperature, detail);
        }
        return rigorous.filter(gauge -> gauge.mostReadings() >= USUAL_READINGS[dimension - 1])
                .flatMap(gauge -> Subdivision.of(gauge, dimension, temperature, detail))
                .or(() -> Subdivision.of(
                        new SampleGauge(potential, temperature, WellSearch.find(potential, visited)),
                        dimension,
                        temperature,
                        detail));
    }

    private static Survey over(Potential potential, double temperature, List<Box> boxes) {
        double[] energy =
                PointLists.energies(potential, boxes.stream().map(Box::centre).toList());
        double least = Arrays.stream(energy).filter(Double::isFinite).min().orElseThrow(NoExactAnswer::notConfined);
        return new Survey(potential, temperature, boxes, least);
    }
}
