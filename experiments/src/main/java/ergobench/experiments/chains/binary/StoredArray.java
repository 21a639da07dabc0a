package ergobench.experiments.chains.binary;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalDouble;

/** An array of real numbers in a file. Only its header has been read. */
interface StoredArray {
    List<Long> shape();

    NumberType type();

    /** The number that stands for a missing one. */
    default OptionalDouble filler() {
        return OptionalDouble.empty();
    }

    /** Throws if the file cannot hold all that the header promises. It must be quick, and need little memory. */
    void requireWhole() throws IOException;

    void readInto(Receiver receiver) throws IOException;

    /** Is given the array in one or more boxes. */
    interface Receiver {
        /** The box has this size from this corner, and may reach beyond the array. Its last axis varies fastest, or in Fortran's order its first. */
        void take(int[] corner, int[] size, boolean fortranOrder, InputStream numbers) throws IOException;
    }

    /** Once the size is known to be within the limits. */
    default int[] lengths() {
        return shape().stream().mapToInt(Math::toIntExact).toArray();
    }

    /** It is a double, since a header may promise anything. */
    default double count() {
        return shape().stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
    }
}
