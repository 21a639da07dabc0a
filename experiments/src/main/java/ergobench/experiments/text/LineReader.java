package ergobench.experiments.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a table that hold cells. Comments are set aside, and empty rows dropped. */
final class LineReader {
    private static final int LONGEST_LINE = 1 << 24;

    /** A lone pair of quotation marks is no empty row: it is how pandas writes NaN in a single column. Grace ends a set with &. */
    private static final Pattern EMPTY = Pattern.compile("(?!\"\"$)[\\h,;|\"\\x1A]*|sep=.|&");

    /** An instruction to the plotting program Grace, as GROMACS writes them. */
    private static final Pattern FOR_GRACE = Pattern.compile("@(\\h|TYPE|type|target|with|s\\d+\\h).*");

    private final String source;
    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private final List<Line> comments = new ArrayList<>();
    private int at;
    private int filled;
    private long lines;
    private boolean afterReturn;
    private OptionalLong unfinished = OptionalLong.empty();

    LineReader(String source, Reader reader) {
        this.source = source;
        this.reader = reader;
    }

    /** Those read so far, without their #. Grace's keep their @. */
    List<Line> comments() {
        return comments;
    }

    /** Whether the file stops within this line. */
    boolean lacksItsEnd(long line) {
        return unfinished.isPresent() && unfinished.getAsLong() == line;
    }

    @Nullable
    Line next() throws IOException {
        for (String text = readLine(); text != null; text = readLine()) {
            String bare = text.strip();
            if (bare.startsWith("#") && !Cells.MISSING.matcher(bare).lookingAt()) {
                comments.add(new Line(lines, bare.substring(1).strip()));
            } else if (bare.startsWith("@") && FOR_GRACE.matcher(bare).matches()) {
                comments.add(new Line(lines, bare));
            } else if (endsInADigit(bare) || !EMPTY.matcher(bare).matches()) {
                return new Line(lines, text);
            }
        }
        return null;
    }

    private static boolean endsInADigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    }

    /** Unlike BufferedReader's, this refuses a line that would fill the memory. */
    private @Nullable String readLine() throws IOException {
        StringBuilder earlier = null;
        lines++;
        while (at < filled || refill()) {
            if (afterReturn && buffer[at] == '\n') {
                at++;
            }
            afterReturn = false;
            int from = at;
            at = endOfTheLine(from);
            String piece = new String(buffer, from, at - from);
            if (at < filled) {
                afterReturn = buffer[at++] == '\r';
                return earlier == null ? piece : earlier.append(piece).toString();
            }
            earlier = earlier == null ? new StringBuilder(piece) : earlier.append(piece);
            if (earlier.length() > LONGEST_LINE) {
                throw new InputException(source + ": row " + lines + " is longer than the limit of 16 MB");
            }
        }
        if (earlier == null || earlier.isEmpty()) {
            return null;
        }
        unfinished = OptionalLong.of(lines);
        return earlier.toString();
    }

    private int endOfTheLine(int from) {
        for (int i = from; i < filled; i++) {
            if (buffer[i] == '\n' || buffer[i] == '\r') {
                return i;
            }
        }
        return filled;
    }

    private boolean refill() throws IOException {
        at = 0;
        filled = reader.read(buffer);
        return filled > 0;
    }
}
