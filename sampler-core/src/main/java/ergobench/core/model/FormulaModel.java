package ergobench.core.model;

import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.formula.data.DataSum;
import java.util.Map;
import java.util.Optional;

/** U = formula + Σ over the rows of a table of another formula. Every name that is no constant or column is a coordinate. */
public record FormulaModel(
        @Parameter("U, or with data the prior.") Optional<String> formula,
        @Parameter("Named constants. A list is a sweep.") Optional<Constants> parameters,

        @Parameter("A table, and a formula that is summed over its rows.")
        Optional<DataTerm> data)
        implements Model {

    public static final FormulaModel ILL_CONDITIONED_GAUSSIAN = of("x^2/2 + 100*y^2/2");
    public static final FormulaModel BANANA = of("x^2/2 + 2*(y - x^2/2)^2");
    public static final FormulaModel MULLER_BROWN = of("-200*exp(-(x - 1)^2 - 10*y^2) - 100*exp(-x^2 - 10*(y - 0.5)^2)"
            + " - 170*exp(-6.5*(x + 0.5)^2 + 11*(x + 0.5)*(y - 1.5) - 6.5*(y - 1.5)^2)"
            + " + 15*exp(0.7*(x + 1)^2 + 0.6*(x + 1)*(y - 1) + 0.7*(y - 1)^2)");

    public FormulaModel {
        FormulaRules.require(formula, parameters.map(Constants::values).orElse(Map.of()), data);
    }

    public static FormulaModel of(String formula) {
        return new FormulaModel(Optional.of(formula), Optional.empty(), Optional.empty());
    }

    @Override
    public Potential potential() {
        return asAuxiliary(1);
    }

    @Override
    public Potential asAuxiliary(int dimension) {
        return data.map(term -> sum(term).potential()).orElseGet(() -> parsed().potential(dimension));
    }

    @Override
    public Coordinates coordinates() {
        return new Coordinates.Named(data.map(term -> sum(term).variables()).orElseGet(() -> parsed().variables()));
    }

    @Override
    public Map<String, Double> constants() {
        return parameters.map(Constants::values).orElse(Map.of());
    }

    @Override
    public double gradientNanos() {
        double characters = formula.map(String::length).orElse(0)
                + data.map(term -> (double) term.rows() * term.formula().length())
                        .orElse(0.0);
        return Model.super.gradientNanos() + 0.02 * characters;
    }

    private Formula parsed() {
        return new Formula(formula.orElseThrow(), constants());
    }

    private DataSum sum(DataTerm term) {
        return new DataSum(term.formula(), formula, constants(), term.columns());
    }
}
