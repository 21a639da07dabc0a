package ergobench.experiments.study;

/** The density ∝ exp(−U/T). */
public record Target(PotentialSpec potential, double temperature) {}
