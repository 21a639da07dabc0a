package ergobench.exact.spectral;

import ergobench.core.api.Observable;
import ergobench.core.api.State;
import ergobench.core.potential.BuiltInObservables;
import ergobench.exact.Evidence;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Problem;
import ergobench.exact.math.PointLists;
import ergobench.exact.math.Vectors;
import ergobench.exact.quadrature.GibbsIntegral;
import ergobench.exact.survey.Mesh;
import ergobench.exact.survey.Survey;
import java.util.Arrays;
import java.util.List;

/**
 * Compares a {@link Basis} with a survey of its density. All sizes of basis find their box in the same way and leave out the
 * same fine features, so their agreement alone proves little. A mismatch is a relative error, and each method throws if it is too large.
 */
public final class BasisCheck {
    private static final double ACCEPTED_FOR_SLOPES = 0.02;

    /** Where U lies more than this many T above its least, the weight no longer holds the polynomials to the potential. */
    private static final double WELL_FITTED = 8;

    private final Survey survey;
    private final Observable observable;
    private final Mesh mesh;
    private final double[] values;

    /** The observable depends on this variable alone. */
    public BasisCheck(Survey survey, Observable observable) {
        this.survey = survey;
        this.observable = observable;
        mesh = new Mesh(survey);
        values = measure(mesh.points);
        GibbsIntegral.requireAVariance(survey, this::measure);
    }

    public BasisCheck(Survey survey) {
        this(survey, BuiltInObservables.x());
    }

    private double[] measure(double[] points) {
        double[] measured = new double[points.length];
        observable.measure(new State(points, new double[points.length]), measured);
        return measured;
    }

    /** Of the total weight and of the observable's mean. Throws if the potential has features that the basis misses. */
    public double mismatchOfWeight(Basis basis) {
        double ofWeight = Math.abs(basis.logWeight - mesh.logWeight);
        double ofMean = Math.abs(basis.expand(measure(basis.points))[0] - mesh.mean(values));
        double deviation = Math.sqrt(mesh.variance(values));
        double mismatch = Math.max(ofWeight, ofMean == 0 ? 0 : ofMean / deviation);
        accept(mismatch, "the spectral basis misses a part of the density that has weight");
        if (!(Math.abs(basis.meanSquareSlope() / mesh.meanSquareSlope() - 1) <= ACCEPTED_FOR_SLOPES)) {
            throw NoExactAnswer.unsure("the spectral basis misses a wall, a jump or a narrow feature of the energy");
        }
        return mismatch;
    }

    public double mismatchOfVariance(Basis basis) {
        double[] coefficients = basis.expand(measure(basis.points));
        coefficients[0] = 0;
        double mismatch = Math.abs(Vectors.dot(coefficients, coefficients) / mesh.variance(values) - 1);
        return accept(mismatch, "the spectral basis misses a part of the observable's variance");
    }

    /** Of τ_int under the gradient dynamics, whose closed form shows whether the basis gets the barriers right. */
    public double mismatchOfTime(int size) {
        Problem gradient =
                new Problem(survey.potential(), null, survey.temperature(), 0, observable, false, Evidence.NONE);
        double mismatch = Math.abs(new Generator(gradient, size).tauInt() / mesh.gradientTauInt(values) - 1);
        return accept(mismatch, "a barrier is too high, or a mode too remote, for the spectral basis");
    }

    private static double accept(double mismatch, String doubt) {
        if (!(mismatch <= Problem.ACCEPTED_ERROR)) {
            throw NoExactAnswer.unsure(doubt);
        }
        return mismatch;
    }

    /** The polynomials must reproduce the force all the way from a start down to where the weight is. */
    public void requireTrustedStart(Basis basis, double start) {
        double[] grid = basis.points;
        double depth = survey.depthOf(PointLists.energies(survey.potential(), List.of(List.of(start)))[0]);
        boolean isCovered = start >= Math.max(grid[0], mesh.points[0])
                && start <= Math.min(grid[grid.length - 1], mesh.points[mesh.points.length - 1]);
        if (!isCovered || !Double.isFinite(depth) || (depth > WELL_FITTED && !reproducesTheForceFrom(basis, start))) {
            throw NoExactAnswer.unsure("the start " + PointLists.describe(List.of(start))
                    + " lies where the density has too little weight for the spectral basis to be trusted");
        }
    }

    private boolean reproducesTheForceFrom(Basis basis, double start) {
        double[] slopes = new double[mesh.points.length];
        survey.potential().gradient(mesh.points, slopes);
        double[] energy = PointLists.energies(survey.potential(), mesh.points);
        double[] coefficients = basis.slopeCoefficients();
        double typicalSlope = Math.sqrt(basis.meanSquareSlope());
        int towardsTheWeight = start < mesh.mean(mesh.points) ? 1 : -1;
        int found = Arrays.binarySearch(mesh.points, start);
        for (int i = found < 0 ? -found - 1 : found;
                i >= 0 && i < energy.length && survey.depthOf(energy[i]) > WELL_FITTED;
                i += towardsTheWeight) {
            double slope = slopes[i] / survey.temperature();
            double miss = Math.abs(Vectors.dot(coefficients, basis.at(mesh.points[i])) - slope);
            if (!(miss <= 0.1 * (Math.abs(slope) + typicalSlope))) {
                return false;
            }
        }
        return true;
    }
}
