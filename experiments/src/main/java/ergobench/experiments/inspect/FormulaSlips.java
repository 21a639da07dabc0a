package ergobench.experiments.inspect;

import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.kernel.Kernels;
import ergobench.core.model.Coordinates;
import ergobench.core.model.DataTerm;
import ergobench.core.model.FormulaModel;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Method;
import ergobench.experiments.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Names in a formula that may not mean what their writer intended. Their meaning stays: these are only warnings. */
public record FormulaSlips(FormulaModel model) {
    /** A number or a square raised from e, which is how a coordinate is used and exp is not. */
    private static final Pattern POWER_OF_E =
            Pattern.compile("(?<![\\p{L}\\d_.])e\\s*([²³⁴]|(\\^|\\*\\*)\\s*\\d+(?![\\d.]))");

    /** A coordinate is confined if U has risen by a few T this far out: beyond its width in any unit, while its fourth power still fits a double. */
    private static final double FAR = 1e75;

    private static final double FEW_T = 5;

    /** The formula of a method's target, if it is the user's own. */
    public static Optional<FormulaSlips> of(Method method, Catalog catalog) {
        return method.target().potential().is("formula")
                        && catalog.model(method.target()) instanceof FormulaModel formula
                ? Optional.of(new FormulaSlips(formula))
                : Optional.empty();
    }

    public List<String> coordinates() {
        return ((Coordinates.Named) model.coordinates()).names();
    }

    /** One sentence for each. */
    public List<String> likelySlips() {
        List<String> coordinates = coordinates();
        String text = model.formula().orElse("") + " "
                + model.data().map(DataTerm::formula).orElse("");
        List<String> slips = new ArrayList<>();
        boolean amongLetters = coordinates.contains("d") || coordinates.contains("f");
        if (Formula.namesIn(text).contains("e")
                && (amongLetters || POWER_OF_E.matcher(text).find())) {
            slips.add("e is the number 2.718…, and not a coordinate.");
        }
        List<String> known = new ArrayList<>(List.of("pi", "e"));
        known.addAll(model.constants().keySet());
        model.data().ifPresent(term -> known.addAll(term.columns().keySet()));
        for (String coordinate : coordinates) {
            known.stream()
                    .filter(name -> couldBeASlipFor(name, coordinate))
                    .findFirst()
                    .ifPresent(name ->
                            slips.add(coordinate + " is a coordinate, and is sampled. Did you mean " + name + "?"));
            known.add(coordinate);
        }
        return slips;
    }

    /** The same but for case and underscores; or, in a longer word, but for one letter or two that are swapped. Numbers tell names apart. */
    private static boolean couldBeASlipFor(String name, String typed) {
        String wanted = Names.canonical(name);
        String found = Names.canonical(typed);
        boolean words = wanted.matches("\\p{L}{4,}") && found.matches("\\p{L}{3,}");
        return wanted.equals(found) || (words && new DamerauLevenshteinDistance(1).apply(wanted, found) >= 0);
    }

    /** Those along which U stays low in at least one direction, with the others held near the start. */
    public List<String> unconfined(Method method) {
        Potential potential = model.potential();
        List<String> coordinates = coordinates();
        List<Double> start = method.start().point(coordinates.size());
        int lanes = Kernels.LANE_MULTIPLE;
        List<String> free = new ArrayList<>();
        for (int row = 0; row < coordinates.size(); row++) {
            double[] x = new double[coordinates.size() * lanes];
            // Off the start, which is often a point of symmetry where a term vanishes.
            Arrays.setAll(x, i -> start.get(i / lanes) + 0.01 * (1 + i / lanes));
            x[row * lanes + 1] += FAR;
            x[row * lanes + 2] -= FAR;
            double[] energy = new double[lanes];
            potential.energy(x, energy);
            double low = energy[0] + FEW_T * method.target().temperature();
            if (energy[1] < low || energy[2] < low) {
                free.add(coordinates.get(row));
            }
        }
        return free;
    }
}
