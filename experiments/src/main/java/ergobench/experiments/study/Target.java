package ergobench.experiments.study;

import ergobench.experiments.part.PartSpec;
import java.io.Serializable;

/** The density ∝ exp(−U/T). */
public record Target(PartSpec potential, double temperature) implements Serializable {}
