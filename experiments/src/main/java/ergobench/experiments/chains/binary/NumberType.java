package ergobench.experiments.chains.binary;

import io.jhdf.object.datatype.FloatingPoint;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/** How one number is stored. {@code kind} is NumPy's letter: f for floating point, i for an integer, and u or b for one with no sign. */
record NumberType(char kind, int bytes, ByteOrder order) {
    /** Empty for one that is no real number, or has a size that Java has not. */
    static Optional<NumberType> of(char kind, int bytes, ByteOrder order) {
        boolean known = "fiub".indexOf(kind) >= 0
                && List.of(kind == 'f' ? 2 : 1, 2, 4, 8).contains(bytes);
        return known ? Optional.of(new NumberType(kind, bytes, order)) : Optional.empty();
    }

    /** The buffer must have this type's order. */
    double next(ByteBuffer buffer) {
        if (kind == 'f') {
            return bytes == 8
                    ? buffer.getDouble()
                    : bytes == 4 ? buffer.getFloat() : FloatingPoint.toFloat(buffer.getShort());
        }
        long signed = switch (bytes) {
            case 1 -> buffer.get();
            case 2 -> buffer.getShort();
            case 4 -> buffer.getInt();
            default -> buffer.getLong();
        };
        return signed < 0 && kind != 'i' ? (double) signed + Math.scalb(1.0, Byte.SIZE * bytes) : (double) signed;
    }
}
