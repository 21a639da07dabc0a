package ergobench.experiments.chains.binary;

import ergobench.experiments.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;

/**
 * An array in NumPy's format: a signature, a version, a header that is a dictionary in Python's syntax, and the numbers.
 * Nothing is ever unpickled or evaluated.
 *
 * @param start the bytes before the numbers
 * @param available the most bytes that the source can give
 */
record NpyArray(
        List<Long> shape,
        NumberType type,
        boolean fortranOrder,
        IOSupplier<InputStream> source,
        long start,
        long available)
        implements StoredArray {
    static final String SIGNATURE = "\u0093NUMPY";

    private static final int LONGEST_HEADER = 1 << 20;
    private static final Pattern TYPE = Pattern.compile("'descr': *(?:'([<>|=])(\\w)(\\d{0,9})|\\[)");
    private static final Pattern ORDER = Pattern.compile("'fortran_order': *(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\(((?:\\d{1,18}L?,? *){0,64})\\)");

    /** Empty for an array that holds no real numbers. {@code ifNot} is then told why. */
    static Optional<NpyArray> open(IOSupplier<InputStream> source, long available, Consumer<String> ifNot)
            throws IOException {
        try (InputStream in = source.get()) {
            ByteBuffer opening = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(SIGNATURE.length() + 2), 12))
                    .order(ByteOrder.LITTLE_ENDIAN);
            int bytesOfTheLength = opening.get(SIGNATURE.length()) == 1 ? 2 : 4;
            int length = opening.put(8, in.readNBytes(bytesOfTheLength)).getInt(8);
            if (!new String(opening.array(), StandardCharsets.ISO_8859_1).startsWith(SIGNATURE)
                    || length < 0
                    || length > LONGEST_HEADER) {
                throw new IOException("an array does not start as NumPy's do");
            }
            String header = new String(in.readNBytes(length), StandardCharsets.ISO_8859_1).replace('"', '\'');
            List<Long> shape = Pattern.compile("\\d+")
                    .matcher(find(SHAPE, header).group(1))
                    .results()
                    .map(digits -> Long.valueOf(digits.group()))
                    .toList();
            boolean fortranOrder = find(ORDER, header).group(1).equals("True");
            return typeOf(find(TYPE, header), ifNot)
                    .map(type ->
                            new NpyArray(shape, type, fortranOrder, source, 8L + bytesOfTheLength + length, available));
        }
    }

    private static Matcher find(Pattern entry, String header) throws IOException {
        Matcher found = entry.matcher(header);
        if (!found.find()) {
            throw new IOException("the header of an array cannot be read");
        }
        return found;
    }

    private static Optional<NumberType> typeOf(Matcher written, Consumer<String> ifNot) {
        if (written.group(2) == null) {
            ifNot.accept("it is an array of records. Save each field as an array of its own, with numpy.savez");
            return Optional.empty();
        }
        char kind = written.group(2).charAt(0);
        ByteOrder order = written.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        Optional<NumberType> type = NumberType.of(kind, Integer.parseInt("0" + written.group(3)), order);
        if (type.isEmpty()) {
            ifNot.accept(
                    kind == 'O'
                            ? "it holds pickled objects, which are never loaded, since that can run any code. Save it as an array of floats"
                            : "it holds no real numbers of 64 bits or fewer");
        }
        return type;
    }

    @Override
    public void requireWhole() throws IOException {
        if ((double) start + count() * type.bytes() > (double) available) {
            throw new IOException(
                    "its header promises " + Numbers.count((long) count()) + " numbers, which are not all there");
        }
    }

    @Override
    public void readInto(Receiver receiver) throws IOException {
        try (InputStream in = source.get()) {
            in.skipNBytes(start);
            receiver.take(new int[shape.size()], lengths(), fortranOrder, in);
        }
    }
}
