package ergobench.experiments.study;

/**
 * What a baseline's parameters may be measured in, so that all targets move alike.
 *
 * @param stiffness T over the largest variance of a coordinate: the curvature along the slowest direction
 * @param radius the root of the sum of the coordinates' variances
 */
public record TargetSize(double stiffness, double radius) {
    /** For the tests of a method, whose targets are of about this size. */
    public static final TargetSize ONE = new TargetSize(1, 1);

    /** The unit of one parameter. */
    public enum Unit {
        STIFFNESS,
        INVERSE_STIFFNESS,
        RADIUS
    }

    public double of(Unit unit) {
        return switch (unit) {
            case STIFFNESS -> stiffness;
            case INVERSE_STIFFNESS -> 1 / stiffness;
            case RADIUS -> radius;
        };
    }
}
