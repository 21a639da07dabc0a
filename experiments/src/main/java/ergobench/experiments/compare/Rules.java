package ergobench.experiments.compare;

/**
 * The settings of a comparison.
 *
 * @param gamma at which orders and correctness are tested, and everything if {@code gammaIsFixed}
 * @param bias the error in ⟨U⟩ that a step may have, as a share of U's standard deviation
 */
public record Rules(long seed, double gamma, boolean gammaIsFixed, double bias) {
    public static final Rules DEFAULT = new Rules(2021, 3, false, 0.02);
}
