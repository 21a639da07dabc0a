package ergobench.experiments.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Reads text as editors and spreadsheets save it: UTF-8, UTF-16, UTF-32, or else Windows-1252. It may be packed with gzip. */
public final class TextFiles {
    /** Stands for bytes that could not be decoded. */
    public static final char UNREAD = '\uFFFD';

    private static final int PEEK = 1 << 20;
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};

    /** By the bytes that they start with. */
    private static final Map<String, String> BINARY_FORMATS = Map.of(
            "\u0089HDF", "HDF5, but no file of ArviZ's with a posterior, nor one of emcee's",
            "CDF\u0001", "NetCDF 3, and not the NetCDF 4 that ArviZ writes",
            "CDF\u0002", "NetCDF 3, and not the NetCDF 4 that ArviZ writes",
            "\u0093NUMPY", "an array of NumPy",
            "PK\u0003\u0004", "a zip archive, such as .npz or .xlsx",
            "PAR1\u0015", "Parquet",
            "X\n\u0000\u0000", "a saved object of R",
            "RDX", "a saved workspace of R",
            "BZh9", "packed with bzip2",
            "\u00fd7zXZ", "packed with xz");

    /** Western text has its accents one or two at a time. Longer runs, or a piece of UTF-8, mean something else. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[\\x80-\\xFF]{3}|[\\xC2-\\xC5][\\x80-\\xBF]");

    private TextFiles() {}

    /** The whole of a file, which may be a pipe, with \n for every line end. */
    public static String read(Path file, int mostBytes) {
        return read(file, mostBytes, TextFiles::refuse);
    }

    /** The same, for a caller that needs only the ASCII in a file whose encoding cannot be told. The rest then becomes {@link #UNREAD}. */
    public static String readWhatIsPlain(Path file, int mostBytes) {
        return read(file, mostBytes, place -> UTF_8);
    }

    public static byte[] bytes(InputStream in, Path file, int mostBytes) throws IOException {
        byte[] bytes = in.readNBytes(mostBytes + 1);
        if (bytes.length > mostBytes) {
            throw new InputException(file + ": the file is larger than the limit of " + (mostBytes >> 20) + " MB");
        }
        return bytes;
    }

    private static Charset refuse(String place) {
        throw unknownEncoding(place);
    }

    public static InputException unknownEncoding(String place) {
        return new InputException(
                place + ": this is not UTF-8, and its encoding cannot be told. Save the file as UTF-8");
    }

    /** {@code ifUnknown} is given the file and line at which the encoding could not be told. */
    private static String read(Path file, int mostBytes, Function<String, Charset> ifUnknown) {
        try (InputStream in = open(file)) {
            StringWriter text = new StringWriter();
            decode(new ByteArrayInputStream(bytes(in, file, mostBytes)), file, ifUnknown)
                    .transferTo(text);
            return text.toString().replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static BufferedReader reader(Path file) throws IOException {
        return new BufferedReader(decode(open(file), file, TextFiles::refuse), 1 << 16);
    }

    /** A resource of the program itself. */
    public static Optional<String> resource(String path) {
        try (InputStream in = TextFiles.class.getResourceAsStream("/ergobench/" + path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static InputException unreadable(Path file, IOException e) {
        return new InputException(file + ": cannot be read: " + reason(e), e);
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return String.valueOf(
                e instanceof FileSystemException system && system.getReason() != null
                        ? system.getReason()
                        : e.getMessage());
    }

    private static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; name a file in it");
        }
        PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), GZIP.length);
        byte[] first = in.readNBytes(GZIP.length);
        in.unread(first);
        return Arrays.equals(first, GZIP) ? new GZIPInputStream(in, 1 << 16) : in;
    }

    private static Reader decode(InputStream raw, Path file, Function<String, Charset> ifUnknown) throws IOException {
        BOMInputStream in = BOMInputStream.builder()
                .setInputStream(raw)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
        byte[] start = in.readNBytes(PEEK);
        String opening = new String(start, 0, Math.min(start.length, 4096), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> format : BINARY_FORMATS.entrySet()) {
            if (opening.startsWith(format.getKey()) && opening.chars().anyMatch(c -> c < '\t')) {
                in.close();
                throw new InputException(file + ": this is not a text file, and seems to be " + format.getValue()
                        + ". Unpack it, or save it as plain text");
            }
        }
        Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : guess(start, file, ifUnknown);
        if (new String(start, charset).indexOf(0) >= 0) {
            in.close();
            throw new InputException(file + ": this is not a text file. Unpack it, or save it as plain text");
        }
        return new InputStreamReader(new java.io.SequenceInputStream(new ByteArrayInputStream(start), in), charset);
    }

    private static Charset guess(byte[] start, Path file, Function<String, Charset> ifUnknown) {
        if (start.length > 1 && (start[0] == 0) != (start[1] == 0)) {
            return start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        ByteBuffer bytes = ByteBuffer.wrap(start);
        if (!UTF_8.newDecoder()
                .decode(bytes, CharBuffer.allocate(start.length), start.length < PEEK)
                .isError()) {
            return UTF_8;
        }
        String latin = new String(start, StandardCharsets.ISO_8859_1);
        if (latin.indexOf(0) < 0 && NOT_WESTERN.matcher(latin).find()) {
            long line = 1
                    + latin.substring(0, bytes.position())
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            return ifUnknown.apply(file + ":" + line);
        }
        return Charset.forName("windows-1252");
    }
}
