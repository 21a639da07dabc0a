package ergobench.experiments.chains.binary;

import ergobench.experiments.chains.reader.Axis;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Puts each number of an array straight into its chain, so that no second copy of the array is ever held. */
final class Scatter implements StoredArray.Receiver {
    private static final int PIECE = 1 << 16;

    private final NumberType type;
    private final OptionalDouble filler;
    private final int[] lengths;
    private final int drawAxis;
    private final int chains;

    /** Chain c of variable v is at v × chains + c. Those of a variable that is not wanted are null. */
    private final double[] @Nullable [] all;

    /** How far one step along each axis moves in {@link #all}. */
    private final int[] strides;

    private final ByteBuffer piece;

    private Scatter(NamedArray array, IntPredicate wanted) {
        type = array.stored().type();
        filler = array.stored().filler();
        lengths = array.stored().lengths();
        drawAxis = array.axes().indexOf(Axis.DRAW);
        chains = (int) array.lengthOf(Axis.CHAIN);
        strides = new int[lengths.length];
        int ofAVariable = chains;
        for (int axis = lengths.length - 1; axis >= 0; axis--) {
            if (array.axes().get(axis) == Axis.VARIABLE) {
                strides[axis] = ofAVariable;
                ofAVariable *= lengths[axis];
            } else if (axis != drawAxis) {
                strides[axis] = 1;
            }
        }
        all = new double[ofAVariable][];
        Arrays.setAll(all, i -> wanted.test(i / chains) ? new double[lengths[drawAxis]] : null);
        piece = ByteBuffer.allocate(PIECE).order(type.order());
    }

    /** The chains of each variable that is wanted, by its index. */
    static Map<Integer, List<double[]>> read(NamedArray array, IntPredicate wanted) throws IOException {
        Scatter scatter = new Scatter(array, wanted);
        array.stored().readInto(scatter);
        Map<Integer, List<double[]>> variables = new TreeMap<>();
        for (int variable = 0; variable < array.lengthOf(Axis.VARIABLE); variable++) {
            if (wanted.test(variable)) {
                variables.put(
                        variable,
                        List.of(Arrays.copyOfRange(
                                scatter.all, variable * scatter.chains, (variable + 1) * scatter.chains)));
            }
        }
        return variables;
    }

    @Override
    public void take(int[] corner, int[] size, boolean fortranOrder, InputStream numbers) throws IOException {
        long left = IntStream.of(size).asLongStream().reduce(type.bytes(), (a, b) -> a * b);
        int[] at = corner.clone();
        while (left > 0) {
            int length = (int) Math.min(PIECE, left);
            IOUtils.readFully(numbers, piece.array(), 0, length);
            left -= length;
            for (piece.clear().limit(length); piece.hasRemaining(); moveOn(at, corner, size, fortranOrder)) {
                put(at, type.next(piece));
            }
        }
    }

    private void put(int[] at, double number) {
        int index = 0;
        for (int axis = 0; axis < at.length; axis++) {
            if (at[axis] >= lengths[axis]) {
                return;
            }
            index += at[axis] * strides[axis];
        }
        double[] chain = all[index];
        if (chain != null) {
            chain[at[drawAxis]] = filler.isPresent() && number == filler.getAsDouble() ? Double.NaN : number;
        }
    }

    /** As the digits of a counter do. */
    static void moveOn(int[] at, int[] corner, int[] size, boolean firstIsFastest) {
        for (int i = 0; i < at.length; i++) {
            int axis = firstIsFastest ? i : at.length - 1 - i;
            if (++at[axis] < corner[axis] + size[axis]) {
                return;
            }
            at[axis] = corner[axis];
        }
    }
}
