package ergobench.experiments.chains.binary;

import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A dataset of an HDF5 file, or its first part if the {@code shape} is smaller than its own. It is read one chunk at a time. */
record HdfArray(Dataset dataset, List<Long> shape, NumberType type) implements StoredArray {
    /** A chunk is unpacked whole, and copied on the way. It may take one part in so many of the memory. */
    private static final int CHUNKS_IN_THE_MEMORY = 8;

    /** Empty unless it holds real numbers. h5py stores true and false as an enum. */
    static Optional<HdfArray> of(Dataset dataset) {
        DataType stored =
                dataset.getDataType() instanceof EnumDataType named ? named.getBaseType() : dataset.getDataType();
        Optional<NumberType> type = Optional.empty();
        if (stored instanceof FloatingPoint real) {
            type = NumberType.of('f', real.getSize(), real.getByteOrder());
        } else if (stored instanceof FixedPoint whole) {
            type = NumberType.of(whole.isSigned() ? 'i' : 'u', whole.getSize(), whole.getByteOrder());
        }
        return type.map(found -> new HdfArray(
                dataset, Arrays.stream(dataset.getDimensionsAsLong()).boxed().toList(), found));
    }

    /** Only so many along the first axis. */
    HdfArray first(long count) {
        return new HdfArray(
                dataset, Stream.concat(Stream.of(count), shape.stream().skip(1)).toList(), type);
    }

    @Override
    public OptionalDouble filler() {
        return Stream.of("_FillValue", "missing_value")
                .flatMap(name -> Stream.ofNullable(dataset.getAttribute(name)))
                .map(Attribute::getData)
                .map(data -> data.getClass().isArray() ? Array.get(data, 0) : data)
                .filter(Number.class::isInstance)
                .mapToDouble(number -> ((Number) number).doubleValue())
                .findFirst();
    }

    /** A file that was merely given room for its numbers is small, whatever it promises. */
    @Override
    public void requireWhole() throws IOException {
        if (dataset.isEmpty()) {
            throw new IOException(dataset.getPath() + " was never written");
        }
        if (dataset instanceof ChunkedDataset chunked) {
            int[] size = chunked.getChunkDimensions();
            if (IntStream.of(size).asDoubleStream().reduce(type.bytes(), (a, b) -> a * b) * CHUNKS_IN_THE_MEMORY
                    > (double) Runtime.getRuntime().maxMemory()) {
                throw new InputException(dataset.getFileAsPath() + ": " + Names.quote(dataset.getName())
                        + " is stored in chunks that are too large for Java's memory. Raise -Xmx in JAVA_OPTS");
            }
            int[] last = lengths();
            Arrays.setAll(last, axis -> (last[axis] - 1) / size[axis] * size[axis]);
            chunked.getRawChunkBuffer(last);
        } else if (dataset.getSizeInBytes() > dataset.getHdfFile().size()) {
            throw new IOException(dataset.getPath() + " is larger than the file");
        }
    }

    @Override
    public void readInto(Receiver receiver) throws IOException {
        int[] origin = new int[shape.size()];
        if (dataset instanceof ChunkedDataset chunked) {
            readChunks(chunked, receiver);
        } else if (dataset instanceof ContiguousDataset contiguous) {
            try (InputStream in = Files.newInputStream(dataset.getFileAsPath())) {
                in.skipNBytes(contiguous.getDataAddress());
                receiver.take(origin, dataset.getDimensions(), false, in);
            }
        } else {
            ByteBuffer inTheHeader = ((DatasetBase) dataset).getDataBuffer();
            byte[] bytes = new byte[inTheHeader.remaining()];
            inTheHeader.get(bytes);
            receiver.take(origin, dataset.getDimensions(), false, new ByteArrayInputStream(bytes));
        }
    }

    private void readChunks(ChunkedDataset chunked, Receiver receiver) throws IOException {
        int[] size = chunked.getChunkDimensions();
        int[] counts = lengths();
        Arrays.setAll(counts, axis -> (counts[axis] - 1) / size[axis] + 1);
        int[] origin = new int[size.length];
        int[] chunk = origin.clone();
        do {
            int[] corner = IntStream.range(0, size.length)
                    .map(axis -> chunk[axis] * size[axis])
                    .toArray();
            receiver.take(corner, size, false, new ByteArrayInputStream(chunked.getDecompressedChunk(corner)));
            Scatter.moveOn(chunk, origin, counts, false);
        } while (!Arrays.equals(chunk, origin));
    }
}
