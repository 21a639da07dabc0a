package ergobench.experiments.study;

import ergobench.core.formula.Formula;
import java.util.List;
import java.util.Map;

/** {@code side} is 0 but for the lattice, and {@code formula} is empty where the potential is compiled code. */
public record PotentialSpec(String name, int side, String formula) {
    public static final String LATTICE = "xy";
    public static final String FORMULA = "formula";

    /** The built-in potentials that are formulas. */
    private static final Map<String, String> FORMULAS = Map.of(
            "ill-conditioned-gaussian", "x^2/2 + 100*y^2/2",
            "banana", "x^2/2 + 2*(y - x^2/2)^2",
            "muller-brown",
                    "-200*exp(-(x - 1)^2 - 10*y^2) - 100*exp(-x^2 - 10*(y - 0.5)^2)"
                            + " - 170*exp(-6.5*(x + 0.5)^2 + 11*(x + 0.5)*(y - 1.5) - 6.5*(y - 1.5)^2)"
                            + " + 15*exp(0.7*(x + 1)^2 + 0.6*(x + 1)*(y - 1) + 0.7*(y - 1)^2)");

    public static PotentialSpec named(String name) {
        return new PotentialSpec(name, 0, FORMULAS.getOrDefault(name, ""));
    }

    public static PotentialSpec lattice(int side) {
        return new PotentialSpec(LATTICE, side, "");
    }

    public static List<String> formulaNames() {
        return FORMULAS.keySet().stream().sorted().toList();
    }

    /** A formula's variables. Any other potential calls each of its coordinates x. */
    public List<String> variables() {
        return formula.isEmpty() ? List.of("x") : new Formula(formula).variables();
    }
}
