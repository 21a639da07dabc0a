package ergobench.experiments.truth;

import java.util.List;

/** The true mean and variance of the square of each coordinate, which an accuracy run scores unless it is given others. */
public record SquareMoments(List<Double> means, List<Double> variances) {}
