package ergobench.experiments.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import ergobench.core.api.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private static final int LONGEST_EXPONENT = 9;

    private Numbers() {}

    /** The shortest text that reads back to the same bits; empty for NaN. */
    public static String exact(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        String text = NumberOutput.toString(value, true).replace(".0E", "E").replace('E', 'e');
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** To this many significant digits. */
    public static double round(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    public static String brief(double value, int digits) {
        double rounded = round(value, digits);
        double size = Math.abs(rounded);
        return size >= 1e-4 && size < 1e-3 ? new BigDecimal(exact(rounded)).toPlainString() : exact(rounded);
    }

    /** The error to two digits, and the value to the same place. */
    public static String withError(Estimate estimate) {
        return withError(estimate, 2);
    }

    /** For a narrow cell: the error has one digit. */
    public static String withShortError(Estimate estimate) {
        return withError(estimate, 1);
    }

    private static String withError(Estimate estimate, int digits) {
        double error = round(estimate.standardError(), digits);
        if (!(error > 0 && Double.isFinite(error) && Double.isFinite(estimate.value()))) {
            return brief(estimate.value(), 6);
        }
        BigDecimal shown = new BigDecimal(exact(error));
        int places = shown.scale() - shown.precision() + digits;
        if (Math.abs(places) > 9 || Math.abs(estimate.value()) > 1e12) {
            return brief(estimate.value(), 6) + " ± " + exact(error);
        }
        return new BigDecimal(estimate.value())
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString() + " ± "
                + shown.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** Whether this is a plain decimal number: no hexadecimal, NaN, infinity or type suffix. */
    public static boolean isDecimal(String text) {
        // A regular expression would take longer than all else in reading a large table.
        int start = afterASign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            int point = end;
            end = afterDigits(text, point + 1);
            digits += end - point - 1;
        }
        if (digits > 0 && end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponent = afterASign(text, end + 1);
            end = afterDigits(text, exponent);
            return end == text.length() && end > exponent && end - exponent <= LONGEST_EXPONENT;
        }
        return digits > 0 && end == text.length();
    }

    private static int afterASign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    public static String duration(double seconds) {
        if (seconds < 120) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        return seconds < 7200 ? Math.round(seconds / 60) + " min" : brief(seconds / 3600, 3) + " h";
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
