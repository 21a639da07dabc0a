package ergobench.experiments.study;

import java.io.Serializable;
import java.util.List;

/** Replica exchange with copies at these rising temperatures, all above the target's. Swaps are tried after every {@code every} of time. */
public record Exchange(List<Double> temperatures, double every) implements Serializable {}
