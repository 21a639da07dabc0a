package ergobench.exact.quadrature;

/**
 * The integrals behind an average of f, or their integrands at one point. Here w is exp(−U/T) up to a factor, and c is a
 * number near ⟨f⟩, which is taken out so that a large mean costs no digits.
 */
final class Sums {
    /** w */
    double weight;

    /** (f − c) w */
    double moment;

    /** |f − c| w */
    double spread;

    /** |f| w */
    double magnitude;

    /** The parts of the weight and of the magnitude that lie at the limits of the survey. */
    double weightAtRim;

    double magnitudeAtRim;

    double weightError;
    double momentError;

    void add(double factor, Sums other) {
        weight += factor * other.weight;
        moment += factor * other.moment;
        spread += factor * other.spread;
        magnitude += factor * other.magnitude;
        weightAtRim += factor * other.weightAtRim;
        magnitudeAtRim += factor * other.magnitudeAtRim;
        weightError += factor * other.weightError;
        momentError += factor * other.momentError;
    }
}
