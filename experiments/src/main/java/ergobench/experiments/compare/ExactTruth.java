package ergobench.experiments.compare;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.model.Coordinates;
import ergobench.core.model.Model;
import ergobench.core.potential.Observables;
import ergobench.exact.Evidence;
import ergobench.exact.KnownMoments;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Problem;
import ergobench.exact.Quadrature;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.reference.SquareMoments;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The truth about a target that has known moments, or one or two variables. */
final class ExactTruth {
    private final Potential potential;
    private final double temperature;
    private final Evidence evidence;
    private final Optional<KnownMoments> moments;

    private ExactTruth(Potential potential, double temperature, Evidence evidence) {
        this.potential = potential;
        this.temperature = temperature;
        this.evidence = evidence;
        moments = KnownMoments.of(potential, temperature);
    }

    /** Empty where the solver has no sure answer. */
    static Optional<Truth> of(ComparedTarget target, Catalog catalog) {
        Model model = catalog.model(target.target());
        Coordinates coordinates = model.coordinates();
        boolean plugIn = catalog.isPlugIn(Model.class, target.target().potential());
        Evidence evidence = new Evidence(List.of(target.start().point(coordinates.dimension())), plugIn);
        try {
            ExactTruth solver =
                    new ExactTruth(model.potential(), target.target().temperature(), evidence);
            List<Truth.Known> known = IntStream.range(0, coordinates.dimension())
                    .mapToObj(row -> solver.coordinate(coordinates.nameOf(row), row))
                    .toList();
            return Optional.of(Truth.of(
                    solver.moments.isPresent()
                            ? "Its moments are known in closed form."
                            : "Its true values are from quadrature.",
                    true,
                    target,
                    solver.energy(),
                    known,
                    SquareMoments.of(model, solver.temperature, evidence),
                    target.start().x()));
        } catch (NoExactAnswer e) {
            return Optional.empty();
        } catch (RuntimeException e) {
            // A plug-in may take the lanes of a block and no other number. Long runs then serve.
            if (!plugIn) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private Truth.Known coordinate(String name, int row) {
        Estimate mean = meanOf(new Formula("x"), row);
        return new Truth.Known(
                name,
                mean,
                Math.sqrt(meanOf(new Formula("(x - m)^2", Map.of("m", mean.value())), row)
                        .value()));
    }

    private Estimate meanOf(Formula formula, int row) {
        return moments.map(known -> known.ofCoordinates(formula, name -> row))
                .orElseGet(() -> average(formula.ofCoordinates(name -> row)));
    }

    private Truth.Known energy() {
        if (moments.isPresent()) {
            return new Truth.Known(
                    "energy",
                    moments.get().meanEnergyPerCoordinate(),
                    moments.get().deviationOfEnergyPerCoordinate());
        }
        Observable energy = Observables.energy(potential);
        Estimate mean = average(energy);
        Estimate variance = average((state, values) -> {
            energy.measure(state, values);
            Arrays.setAll(values, i -> (values[i] - mean.value()) * (values[i] - mean.value()));
        });
        return new Truth.Known("energy", mean, Math.sqrt(variance.value()));
    }

    private Estimate average(Observable observable) {
        return Quadrature.average(new Problem(potential, null, temperature, 0, observable, false, evidence));
    }
}
