package ergobench.experiments.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a table that hold cells. Comments are set aside, and empty rows dropped. */
final class Lines {

    private static final int LONGEST_LINE = 1 << 22;
    /** A lone pair of quotation marks is no empty row: it is how pandas writes NaN in a single column. */
    private static final Pattern EMPTY = Pattern.compile("(?!\"\"$)[\\h,;|\"\\x1A]*");
    /** How programs write a missing number. A spreadsheet's errors start with #, but are no comments. */
    static final Pattern MISSING = Pattern.compile("(?i:[+-]?(nan?|n/a|null|inf(inity)?))|#N/A|#[A-Z/0]+[!?]");

    record Line(long number, String text) {}

    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private final List<Line> comments = new ArrayList<>();
    private final int commentsKept;
    private int at;
    private int filled;
    private long lines;
    private boolean afterReturn;
    private final String source;

    Lines(String source, Reader reader, int commentsKept) {
        this.commentsKept = commentsKept;
        this.source = source;
        this.reader = reader;
    }

    /** Without their #. */
    List<Line> comments() {
        return comments;
    }

    @Nullable
    Line next() throws IOException {
        for (String text = readLine(); text != null; text = readLine()) {
            String bare = text.strip();
            if (!bare.isEmpty() && Character.isDigit(bare.charAt(bare.length() - 1)) && bare.charAt(0) != '#') {
                return new Line(lines, text);
            }
            if (bare.startsWith("#") && !MISSING.matcher(bare).lookingAt()) {
                if (comments.size() < commentsKept) {
                    comments.add(new Line(lines, bare.substring(1).strip()));
                }
            } else if (!EMPTY.matcher(bare).matches() && !bare.matches("sep=.")) {
                return new Line(lines, text);
            }
        }
        return null;
    }

    /** Unlike BufferedReader's, this refuses a line that would fill the memory. */
    private @Nullable String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        while (at < filled || refill()) {
            char c = buffer[at++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c != '\n' && c != '\r') {
                if (line.append(c).length() > LONGEST_LINE) {
                    throw new InputException(source + ": row " + (lines + 1) + " is longer than the limit of 4 MB");
                }
            } else if (!secondHalf) {
                lines++;
                return line.toString();
            }
        }
        lines++;
        return line.isEmpty() ? null : line.toString();
    }

    private boolean refill() throws IOException {
        at = 0;
        filled = reader.read(buffer);
        return filled > 0;
    }
}
