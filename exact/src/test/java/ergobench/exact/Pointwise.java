package ergobench.exact;

import ergobench.core.api.Potential;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A potential in one variable that is not a formula, as a plug-in would give it. */
public record Pointwise(DoubleUnaryOperator value, DoubleUnaryOperator slope) implements Potential {
    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public void energy(double[] x, double[] energy) {
        Arrays.setAll(energy, i -> value.applyAsDouble(x[i]));
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Arrays.setAll(gradient, i -> slope.applyAsDouble(x[i]));
    }
}
