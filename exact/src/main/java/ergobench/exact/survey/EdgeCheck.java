package ergobench.exact.survey;

import ergobench.core.api.Potential;
import ergobench.core.formula.bounds.EnergyBounds;
import ergobench.core.formula.bounds.Interval;
import ergobench.exact.Edge;
import ergobench.exact.EdgeSearch;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.math.PointLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Refuses a surveyed density whose energy is not finite in or beside a box that has weight, or is rounded too coarsely. */
record EdgeCheck(Potential potential, double temperature, boolean infinityIsAWall) {
    private static final int MOST_SEARCHES = 8;
    private static final int ORIGINS_IN_A_SEARCH = 8;

    /** An average needs no gradient, so a missing one is no edge here. */
    private record EnergyOnly(Potential potential) implements Potential {
        @Override
        public int dimension() {
            return potential.dimension();
        }

        @Override
        public void energy(double[] x, double[] energy) {
            potential.energy(x, energy);
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            Arrays.fill(gradient, 0);
        }
    }

    void searchAround(Survey survey) {
        double[] energy = PointLists.energies(potential, survey.centres());
        IntStream.range(0, energy.length)
                .filter(i -> energy[i] == survey.leastEnergy())
                .mapToObj(i -> survey.boxes().get(i).centre())
                .findFirst()
                .flatMap(deepest -> Edge.ofCoarseEnergy(deepest, survey.leastEnergy(), temperature))
                .ifPresent(edge -> refuse(edge.what(), edge.point()));
        List<Box> withWeight = IntStream.range(0, energy.length)
                .filter(i -> survey.depthOf(energy[i]) < EdgeSearch.RISE)
                .mapToObj(survey.boxes()::get)
                .toList();
        searchFrom(besideAnEdge(withWeight));
        Survey.boundsOf(potential)
                .ifPresent(bounds -> IntStream.range(0, energy.length)
                        .filter(i -> !Double.isFinite(energy[i]))
                        .forEach(i ->
                                refuseOverflow(survey, bounds, survey.boxes().get(i))));
    }

    /** The centres of boxes within a few widths of a value that is not finite. */
    private List<List<Double>> besideAnEdge(List<Box> boxes) {
        int dimension = potential.dimension();
        List<Box> wideEnough = boxes.stream()
                // From a centre that all but lies on the edge, a logarithm cannot be told from a jump.
                .filter(box -> box.sides().stream().allMatch(side -> side.width() > 1e-9 * side.magnitude()))
                .toList();
        double[] distances = {-4, -2, -1, 1, 2, 4};
        List<List<Double>> probes = new ArrayList<>();
        for (Box box : wideEnough) {
            for (int axis = 0; axis < dimension; axis++) {
                for (double widths : distances) {
                    double moved = box.side(axis).middle()
                            + 1.01 * widths * box.side(axis).width();
                    probes.add(box.with(axis, Interval.of(moved)).centre());
                }
            }
        }
        double[] energy = PointLists.energies(potential, probes);
        return IntStream.range(0, energy.length)
                .filter(i -> !Double.isFinite(energy[i]))
                .map(i -> i / (dimension * distances.length))
                .distinct()
                .mapToObj(i -> wideEnough.get(i).centre())
                .toList();
    }

    void searchFrom(List<List<Double>> origins) {
        int searches = Math.min(MOST_SEARCHES, (origins.size() + ORIGINS_IN_A_SEARCH - 1) / ORIGINS_IN_A_SEARCH);
        for (int n = 0; n < searches; n++) {
            List<List<Double>> part =
                    origins.subList(n * origins.size() / searches, (n + 1) * origins.size() / searches);
            EdgeSearch.find(new EnergyOnly(potential), temperature, part)
                    .filter(edge -> !(edge.wall() && infinityIsAWall))
                    .ifPresent(edge -> refuse(edge.what(), edge.point()));
        }
    }

    /** The bounds know the energy even where its evaluation overflows, and so they see a whole mode that is lost. */
    private static void refuseOverflow(Survey survey, EnergyBounds bounds, Box box) {
        boolean hasWeight = bounds.over(box.sides())
                .flatMap(EnergyBounds.OverBox::atCentre)
                .filter(energy -> survey.depthOf(energy.high()) < EdgeSearch.RISE)
                .isPresent();
        if (hasWeight) {
            refuse("the energy overflows", box.centre());
        }
    }

    private static void refuse(String what, List<Double> point) {
        throw NoExactAnswer.unsure(what + " near " + PointLists.describe(point) + ", where the density has weight");
    }
}
