package ergobench.exact.survey;

/**
 * How closely a density is surveyed and integrated. A line can afford far more than a plane. A depth d stands for e⁻ᵈ of
 * the largest weight.
 */
public enum Detail {
    LINE(330, 300, 0.05, 8, 1e-11),
    PLANE(90, 60, 3, 1e4, 1e-8);

    /** Boxes deeper than this are left out. */
    final double depth;

    /** Points deeper than this must add nothing to an average, or those left out might add more. */
    public final double rim;

    /** The relative error that quadrature aims at. */
    public final double goal;

    private final double leastBend;
    private final double mostBend;

    Detail(double depth, double rim, double leastBend, double mostBend, double goal) {
        this.depth = depth;
        this.rim = rim;
        this.leastBend = leastBend;
        this.mostBend = mostBend;
        this.goal = goal;
    }

    public static Detail of(int dimension) {
        return dimension == 1 ? LINE : PLANE;
    }

    /** In units of T: how far U may depart from a straight line in a box, for quadrature to see all that the box holds. */
    double allowedBend(double depthOfBox) {
        return Math.min(mostBend, leastBend * StrictMath.exp(Math.max(0, depthOfBox) / 6));
    }

    /** A box that touches the end of the energy's domain never becomes smooth. It is cut until it lies this deep. */
    double depthOfRoughBoxes() {
        return this == LINE ? 60 : 12;
    }
}
