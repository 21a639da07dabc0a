package ergobench.experiments.study;

import ergobench.experiments.part.PartSpec;
import java.util.List;

/**
 * One comparison of a measurement with a reference.
 *
 * @param phase the run that the quantity is measured in
 * @param differs whether the reference is a published value that is known not to hold
 * @param sweep the parameters of the quantity that were given as lists, with their values here
 */
public record Check(
        String method,
        PartSpec quantity,
        Phase phase,
        String observable,
        Reference reference,
        Tolerance tolerance,
        boolean differs,
        List<Method.Swept> sweep) {

    /** The allowed gap is {@code sigmas} combined errors, plus {@code absolute}, plus {@code relative} times the reference. */
    public record Tolerance(double sigmas, double absolute, double relative, double maxError) {
        /** So many standard errors, and no more. */
        public static Tolerance of(double sigmas) {
            return new Tolerance(sigmas, 0, 0, Double.POSITIVE_INFINITY);
        }
    }
}
