package ergobench.reports.compare;

import ergobench.experiments.comparison.Comparison;
import ergobench.experiments.comparison.Comparison.Budget;
import ergobench.experiments.comparison.Comparison.Entry;
import ergobench.experiments.comparison.Standing;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says how the methods were tuned and measured. */
final class Procedure {
    private Procedure() {}

    static List<Part> of(Findings findings) {
        Comparison comparison = findings.comparison();
        Budget budget = comparison.budget();
        List<String> items = new ArrayList<>();
        items.add(
                "Effective samples per gradient call: each method runs at its own best setting, among those where ⟨U⟩ is right to "
                        + Numbers.brief(100 * comparison.bias(), 3)
                        + "% of U's standard deviation. They are counted for the slowest of U and the target's slow observables. The error includes that of the best step.");
        if (budget == null) {
            items.add("Only the step was tuned: γ is " + Numbers.exact(comparison.gamma())
                    + ", the friction 1, and HMC's trajectory the whole number of steps nearest to a time of 1.5.");
        } else {
            items.add(
                    "Gradient calls to low error: the calls that a typical chain needs, after its burn-in, until the squared error of its worst average is below 1% of that quantity's variance. A bias counts against it by itself, so each method is tuned again, with no limit on the bias. It scores the squares of the coordinates, so it cannot see whether a chain crosses between symmetric wells.");
            items.add("The budget is the same for all: at most " + budget.trials()
                    + " trials for each method, target and measure, and a list given with --tune is tried whole on top of those. A plug-in's other parameters keep their defaults. The winner is measured again on fresh noise, in a run "
                    + budget.confirmation() + " times as long."
                    + (budget.gammaIsFixed() ? " γ was fixed at " + Numbers.exact(comparison.gamma()) + "." : ""));
            items.add(
                    "A method that calls the energy more often than the gradient is charged for those calls instead. No burn-in is charged. NUTS uses a burn-in of 1,000 draws to adapt its step and a mass for each coordinate. No other baseline has more than one mass.");
            items.add(
                    "A value marked \"edge\" is the first or the last of its range, so a wider range might do better. The search is local, and the errors do not include a better setting that it missed. That matters most where a method is barely fast enough to be measured.");
            items.add(
                    "\"With energy calls\" charges a call of the energy like one of the gradient, at the same setting.");
        }
        items.add(
                "A method's rank is one more than the number that beat it by over two standard errors. Closer ones tie. A method that is wrong is not ranked.");
        items.add(
                "A run diverged if it left the finite numbers or ran away. It is inaccurate if it stayed finite with too large a bias, and stuck if nine proposals in ten were rejected. Rejections hide an instability, so for a Hamiltonian scheme see its limit on hω.");
        items.add(storedResults(findings)
                .orElse("Every method was run for this comparison, and wall times were measured on the spot."));
        return List.of(new Part.Bullets(items));
    }

    /** Empty if no stored result was used. */
    static Optional<String> storedResults(Findings findings) {
        List<Entry> entries = findings.comparison().entries();
        List<String> methods = entries.stream()
                .filter(entry -> entry.standings().stream().anyMatch(Standing::stored))
                .map(Entry::name)
                .toList();
        List<String> targets = entries.stream()
                .flatMap(entry -> entry.standings().stream())
                .filter(Standing::stored)
                .map(Standing::target)
                .distinct()
                .toList();
        if (methods.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Stored results, which ship with ergobench, were used for " + Words.list(methods)
                + (targets.size() == findings.comparison().targets().size() ? "" : " on " + Words.list(targets))
                + ". All wall times were measured on the spot.");
    }
}
