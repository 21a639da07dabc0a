package ergobench.experiments.reference;

import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.model.Model;
import ergobench.core.model.StandardNormalForm;
import ergobench.exact.Evidence;
import ergobench.exact.KnownMoments;
import ergobench.exact.Problem;
import ergobench.exact.Quadrature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/** The true mean and variance of the square of each coordinate, which an accuracy run scores unless it is given others. */
public record SquareMoments(List<Double> means, List<Double> variances) {
    /** Throws {@link NoExactAnswer} where they are not known. */
    public static SquareMoments of(Model model, double temperature, Evidence evidence) {
        Potential potential = model.potential();
        int dimension = potential.dimension();
        if (model instanceof StandardNormalForm) {
            return new SquareMoments(Collections.nCopies(dimension, 1.0), Collections.nCopies(dimension, 2.0));
        }
        Optional<KnownMoments> known = KnownMoments.of(potential, temperature);
        ToDoubleBiFunction<Formula, Integer> mean =
                (formula, row) -> known.map(moments -> moments.ofCoordinates(formula, name -> row))
                        .orElseGet(() -> Quadrature.average(new Problem(
                                potential, null, temperature, 0, formula.ofCoordinates(name -> row), false, evidence)))
                        .value();
        Formula square = new Formula("x^2");
        Formula fourthPower = new Formula("x^4");
        List<Double> means = new ArrayList<>();
        List<Double> variances = new ArrayList<>();
        for (int row = 0; row < dimension; row++) {
            double ofSquare = mean.applyAsDouble(square, row);
            double variance = mean.applyAsDouble(fourthPower, row) - ofSquare * ofSquare;
            // Far from 0, the difference above would be mostly the error of the quadrature.
            if (!(variance > 1e-2 * ofSquare * ofSquare)) {
                variance = mean.applyAsDouble(new Formula("(x^2 - m)^2", Map.of("m", ofSquare)), row);
            }
            means.add(ofSquare);
            variances.add(variance);
        }
        return new SquareMoments(List.copyOf(means), List.copyOf(variances));
    }
}
