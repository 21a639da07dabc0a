package ergobench.experiments.yaml;

import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads a field as a decimal number, whatever YAML would make of it: {@code 010} is ten, and {@code "1e3"} a thousand. */
public enum Range {
    ANY,
    POSITIVE,
    NOT_NEGATIVE;

    private static final int LONGEST = 400;
    private static final double LARGEST = 1e100;

    /** NaN after a problem. */
    public double read(Field field) {
        BigDecimal decimal = decimal(field);
        if (decimal == null) {
            return Double.NaN;
        }
        double value = Double.parseDouble(decimal.toString());
        if (Math.abs(value) > LARGEST || (decimal.signum() != 0 && Math.abs(value) < 1 / LARGEST)) {
            field.complain(field.text() + " is out of range: a number must be 0, or between 1e-100 and 1e100 in size");
        } else if ((this == POSITIVE && value <= 0) || (this == NOT_NEGATIVE && value < 0)) {
            field.complain("must be " + (this == POSITIVE ? "above 0" : "0 or more") + ", not " + field.text());
        } else {
            return value;
        }
        return Double.NaN;
    }

    public double read(Field field, double fallback) {
        return field.isPresent() ? read(field) : fallback;
    }

    /** {@code least} after a problem. */
    public static long whole(Field field, long least, long most) {
        BigDecimal decimal = decimal(field);
        if (decimal == null) {
            return least;
        }
        if (decimal.stripTrailingZeros().scale() > 0) {
            field.complain("must be a whole number, not " + field.text());
        } else if (decimal.compareTo(BigDecimal.valueOf(least)) < 0
                || decimal.compareTo(BigDecimal.valueOf(most)) > 0) {
            field.complain(
                    "must be from " + Numbers.count(least) + " to " + Numbers.count(most) + ", not " + field.text());
        } else {
            return decimal.longValue();
        }
        return least;
    }

    /** Whether the text is written as a number, whatever its size. */
    public static boolean isNumber(String text) {
        return text.length() <= 2 * LONGEST && plain(text).length() <= LONGEST && Numbers.isDecimal(plain(text));
    }

    private static String plain(String text) {
        return text.replaceAll("(?<=\\d)_(?=\\d)", "").replaceAll("[−–]", "-");
    }

    private static @Nullable BigDecimal decimal(Field field) {
        String text = field.text();
        if (isNumber(text)) {
            return new BigDecimal(plain(text));
        }
        if (!text.isEmpty()) {
            field.complain(Names.quote(text) + " is not a finite decimal number. "
                    + (text.contains(",")
                            ? "Write decimals with a point, and thousands with no comma"
                            : "Write it like 0.001 or 1e-3"));
        }
        return null;
    }
}
