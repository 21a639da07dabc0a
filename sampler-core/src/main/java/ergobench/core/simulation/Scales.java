package ergobench.core.simulation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The units in which a sampler sees its target: it works on x over {@code ofCoordinates}, and on U and T over {@code ofEnergy}.
 *
 * @param ofCoordinates one number for all, or one for each
 */
public record Scales(List<Double> ofCoordinates, double ofEnergy) implements Serializable {
    public static final Scales NONE = new Scales(List.of(1.0), 1);

    /** The scale of each element of a block. */
    public double[] ofABlock(int dimension, int lanes) {
        double[] block = new double[dimension * lanes];
        Arrays.setAll(block, i -> ofCoordinates.get(ofCoordinates.size() == 1 ? 0 : i / lanes));
        return block;
    }
}
