package ergobench.experiments.load;

import ergobench.experiments.text.TextFiles;
import java.util.List;

/** The studies that ship with the program. */
public final class BuiltInStudies {
    /** The paper's two figures. */
    public static final List<String> PAPER = List.of("double-well", "xy");

    /** The evidence for the paper's other claims, and for the questions that it leaves open. */
    public static final List<String> FURTHER = List.of(
            "gibbs",
            "coupling",
            "hamiltonian-limit",
            "ranking",
            "waiting-time",
            "xy-start",
            "xy-size",
            "doubling",
            "auxiliary",
            "equal-cost",
            "calculation-time",
            "best-auxiliary",
            "exchange",
            "wolff");

    public static final List<String> ALL = Keys.join(Keys.join(PAPER, FURTHER), List.of("suite", "baselines"));

    private BuiltInStudies() {}

    public static String text(String name) {
        return TextFiles.resource("studies/" + name + ".yaml").orElseThrow();
    }
}
