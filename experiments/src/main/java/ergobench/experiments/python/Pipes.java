package ergobench.experiments.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes and reads the {@link Message}s of one child. */
final class Pipes {
    private static final int HEADER = 4 * Integer.BYTES;
    private static final long NANOS_AWAKE = 100_000;
    private static final String GREETING = "ergobench-adapter ";
    private static final Message.Kind[] KINDS = Message.Kind.values();

    private final InputStream fromPython;
    private final OutputStream toPython;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    Pipes(Process child) {
        fromPython = child.getInputStream();
        toPython = child.getOutputStream();
    }

    /** What the adapter says when it starts. A script around the interpreter may have printed other lines first. */
    String greeting() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = fromPython.read(); next >= 0; next = fromPython.read()) {
            if (next != '\n') {
                line.write(next);
            } else if (line.toString(UTF_8).startsWith(GREETING)) {
                return line.toString(UTF_8).substring(GREETING.length());
            } else {
                line.reset();
            }
        }
        throw new EOFException();
    }

    @SuppressWarnings("EnumOrdinal") // The adapter numbers the kinds in the same order.
    void write(Message message) throws IOException {
        byte[] text = message.text().getBytes(UTF_8);
        int length = HEADER + text.length + Double.BYTES * message.values().length;
        withRoomFor(length)
                .putInt(message.kind().ordinal())
                .putInt(message.number())
                .putInt(text.length)
                .putInt(message.values().length)
                .put(text)
                .asDoubleBuffer()
                .put(message.values());
        toPython.write(buffer.array(), 0, length);
        toPython.flush();
    }

    Message read() throws IOException {
        stayAwake();
        ByteBuffer header = read(HEADER);
        Message.Kind kind = KINDS[header.getInt()];
        int number = header.getInt();
        int textLength = header.getInt();
        double[] values = new double[header.getInt()];
        byte[] text = new byte[textLength];
        read(textLength + Double.BYTES * values.length)
                .get(text)
                .asDoubleBuffer()
                .get(values);
        return new Message(kind, number, new String(text, UTF_8), values);
    }

    /** Waking a core that has gone idle can take longer than Python's answer. Any other work that is ready goes first. */
    @SuppressWarnings("ThreadPriorityCheck") // Only the speed depends on it.
    private void stayAwake() throws IOException {
        long started = System.nanoTime();
        while (fromPython.available() == 0 && System.nanoTime() - started < NANOS_AWAKE) {
            Thread.yield();
        }
    }

    private ByteBuffer read(int length) throws IOException {
        if (fromPython.readNBytes(withRoomFor(length).array(), 0, length) < length) {
            throw new EOFException();
        }
        return buffer;
    }

    private ByteBuffer withRoomFor(int length) {
        if (buffer.capacity() < length) {
            buffer = ByteBuffer.allocate(length).order(ByteOrder.nativeOrder());
        }
        return buffer.clear();
    }
}
