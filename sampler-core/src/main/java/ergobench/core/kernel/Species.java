package ergobench.core.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The CPU's widest vectors, up to eight lanes. They are constants so that the JIT can emit single instructions. */
final class Species {
    static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED.length() > Kernels.LANE_MULTIPLE
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
    static final int WIDTH = DOUBLES.length();

    private Species() {}
}
