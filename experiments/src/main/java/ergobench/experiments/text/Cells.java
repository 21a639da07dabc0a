package ergobench.experiments.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of a table's cell stands for. */
public final class Cells {
    /** How programs write a missing number. A spreadsheet's errors start with #, but are no comments. */
    static final Pattern MISSING = Pattern.compile("(?i:[+-]?(nan?|n/a|null|inf(inity)?))|#N/A|#[A-Z/0]+[!?]");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+([eE][+-]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    /** Fortran drops the letter to make room for an exponent of three digits. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("([+-]?\\d*\\.\\d+)([+-]\\d{3})");

    private Cells() {}

    /** NaN where the cell holds no number. One that is too large for a double is infinite. */
    public static double number(String cell) {
        if (Numbers.isDecimal(cell)) {
            return NumberInput.parseDouble(cell, true);
        }
        String text = plain(cell);
        return Numbers.isDecimal(text) ? NumberInput.parseDouble(text, true) : Double.NaN;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    /** Such as NA or #DIV/0!. */
    public static boolean standsForNoNumber(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** Text that is neither a number, nor a missing one, nor a truth value. */
    public static boolean isWord(String cell) {
        return !cell.isEmpty()
                && !isNumber(cell)
                && !standsForNoNumber(cell)
                && truthValue(cell).isEmpty();
    }

    /** 1 for true and 0 for false. */
    public static OptionalDouble truthValue(String cell) {
        if (cell.equalsIgnoreCase("true")) {
            return OptionalDouble.of(1);
        }
        return cell.equalsIgnoreCase("false") ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    /** Such as 1,052. */
    public static boolean mayMarkThousands(String cell) {
        return cell.indexOf(',') >= 0 && THOUSANDS.matcher(cell).matches();
    }

    private static String plain(String cell) {
        // Fortran writes its exponents with a D.
        String text = cell.replace('−', '-').replace('D', 'E').replace('d', 'e');
        if (Numbers.isDecimal(text)) {
            return text;
        }
        Matcher bare = BARE_EXPONENT.matcher(text);
        if (bare.matches()) {
            return bare.group(1) + "e" + bare.group(2);
        }
        return DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
    }
}
