package ergobench.core.model;

import ergobench.core.simulation.Scored;

/** A target whose accuracy is scored not on its own coordinates, but on as many variables that are standard normal. */
public interface StandardNormalForm {
    /** The square of each of those variables, whose mean is 1 and whose variance is 2. */
    Scored squaresAt(double temperature, int lanes);
}
