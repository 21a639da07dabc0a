package ergobench.experiments.truth;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.model.Coordinates;
import ergobench.core.model.Model;
import ergobench.core.model.StandardNormalForm;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.simulation.Start;
import ergobench.exact.Evidence;
import ergobench.exact.KnownMoments;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Problem;
import ergobench.exact.Quadrature;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The one place that finds a target's moments exactly: in closed form where those are known, and otherwise by quadrature. Each method throws {@link NoExactAnswer} where it has no sure answer. */
public final class ExactMoments {
    private final Model model;
    private final Potential potential;
    private final double temperature;
    private final Evidence evidence;
    private final Optional<KnownMoments> closedForms;

    /** The solver looks for weight at the {@code visited} points too. */
    public ExactMoments(Target target, Catalog catalog, List<List<Double>> visited) {
        model = catalog.model(target);
        potential = model.potential();
        temperature = target.temperature();
        evidence = new Evidence(visited, catalog.isPlugIn(Model.class, target.potential()));
        closedForms = KnownMoments.of(potential, temperature);
    }

    public static ExactMoments of(Target target, Start start, Catalog catalog) {
        return new ExactMoments(
                target,
                catalog,
                List.of(start.point(catalog.model(target).coordinates().dimension())));
    }

    public boolean hasClosedForms() {
        return closedForms.isPresent();
    }

    public Evidence evidence() {
        return evidence;
    }

    /** {@code forQuadrature} poses it with the sampler's y, for an observable that reads that or is a plug-in's. */
    public Estimate mean(ObservableSpec observable, Supplier<Problem> forQuadrature) {
        return closedForms
                .flatMap(known -> inClosedForm(known, observable))
                .orElseGet(() -> Quadrature.average(forQuadrature.get()));
    }

    private Optional<Estimate> inClosedForm(KnownMoments known, ObservableSpec observable) {
        if (observable instanceof ObservableSpec.BuiltIn builtIn) {
            return builtIn.name().equals("energy")
                    ? Optional.of(known.meanEnergyPerCoordinate())
                    : builtIn.formula().map(text -> known.meanOverSites(new Formula(text)));
        }
        if (!(observable instanceof ObservableSpec.OfFormula written)) {
            return Optional.empty();
        }
        Formula formula = new Formula(written.formula(), model.constants());
        Coordinates coordinates = model.coordinates();
        if (coordinates.usesY(formula)) {
            return Optional.empty();
        }
        return Optional.of(
                coordinates.isOverSites(formula)
                        ? known.meanOverSites(formula)
                        : known.ofCoordinates(
                                formula, name -> coordinates.rowOf(name).orElseThrow()));
    }

    public SquareMoments squares() {
        int dimension = potential.dimension();
        if (model instanceof StandardNormalForm) {
            return new SquareMoments(Collections.nCopies(dimension, 1.0), Collections.nCopies(dimension, 2.0));
        }
        List<Double> means = new ArrayList<>();
        List<Double> variances = new ArrayList<>();
        for (int row = 0; row < dimension; row++) {
            double ofSquare = mean(new Formula("x^2"), row).value();
            double variance = mean(new Formula("x^4"), row).value() - ofSquare * ofSquare;
            means.add(ofSquare);
            // Far from 0, that difference would be mostly the error of the quadrature.
            variances.add(
                    variance > 1e-2 * ofSquare * ofSquare
                            ? variance
                            : mean(new Formula("(x^2 - m)^2", Map.of("m", ofSquare)), row)
                                    .value());
        }
        return new SquareMoments(List.copyOf(means), List.copyOf(variances));
    }

    /** All that a search needs. */
    Truth truth() {
        List<Truth.Known> coordinates = new ArrayList<>();
        List<Truth.Known> squares = new ArrayList<>();
        List<Double> centres = new ArrayList<>();
        for (int row = 0; row < potential.dimension(); row++) {
            String name = model.coordinates().nameOf(row);
            Estimate mean = mean(new Formula("x"), row);
            Estimate variance = mean(new Formula("(x - m)^2", Map.of("m", mean.value())), row);
            double fourth = mean(new Formula("(x - m)^4", Map.of("m", mean.value())), row)
                    .value();
            // Rounding the centre changes the mean of the square by 1e-10 of itself at most.
            double centre = Truth.centre(mean.value(), Math.sqrt(variance.value()));
            centres.add(centre);
            coordinates.add(new Truth.Known(name, mean, Math.sqrt(variance.value())));
            squares.add(new Truth.Known(
                    Truth.squareOf(name, centre), variance, Math.sqrt(fourth - variance.value() * variance.value())));
        }
        String source =
                hasClosedForms() ? "Its moments are known in closed form." : "Its true values are from quadrature.";
        return new Truth(
                source,
                true,
                Stream.of(coordinates, squares, List.of(energy()))
                        .flatMap(List::stream)
                        .toList(),
                centres);
    }

    private Truth.Known energy() {
        if (closedForms.isPresent()) {
            return new Truth.Known(
                    "energy",
                    closedForms.get().meanEnergyPerCoordinate(),
                    closedForms.get().deviationOfEnergyPerCoordinate());
        }
        Observable energy = BuiltInObservables.energy(potential);
        Estimate mean = byQuadrature(energy);
        Estimate variance = byQuadrature((state, values) -> {
            energy.measure(state, values);
            Arrays.setAll(values, i -> (values[i] - mean.value()) * (values[i] - mean.value()));
        });
        return new Truth.Known("energy", mean, Math.sqrt(variance.value()));
    }

    /** The formula's x is the coordinate in this row. */
    private Estimate mean(Formula formula, int row) {
        return closedForms
                .map(known -> known.ofCoordinates(formula, name -> row))
                .orElseGet(() -> byQuadrature(formula.ofCoordinates(name -> row)));
    }

    private Estimate byQuadrature(Observable observable) {
        return Quadrature.average(new Problem(potential, null, temperature, 0, observable, false, evidence));
    }
}
