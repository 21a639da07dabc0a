package ergobench.reports.ranking;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Makes any text safe for LaTeX with no package. The result is ASCII. */
final class LatexText {
    /** The roman font lacks these or takes them from a font that may not be installed. The typewriter font has them all. */
    private static final String FROM_THE_TYPEWRITER = "\\{}~^$<>|\"";

    /** Combining accents, and at the same place the letter of each one's command. */
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

    private static final Map<String, String> SYMBOLS = symbols();

    private LatexText() {}

    /** A character that plain LaTeX cannot set is shown by its number, as [U+4E2D]. */
    static String of(String text) {
        String latex = Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(LatexText::of)
                .collect(Collectors.joining());
        // Two hyphens would join into a dash, and the end of the row before would take a leading [ or * for its own.
        return latex.replaceAll("-(?=-)", "-{}").replaceFirst("^(?= *[\\[*])", "{}");
    }

    private static String of(int point) {
        String character = Character.toString(point);
        if (FROM_THE_TYPEWRITER.contains(character)) {
            return "\\texttt{\\symbol{" + point + "}}";
        }
        if (SYMBOLS.containsKey(character)) {
            return SYMBOLS.get(character);
        }
        if (point >= ' ' && point <= '~') {
            return character;
        }
        String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
        if (parts.matches("[A-Za-z][" + ACCENTS + "]")) {
            return "\\" + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1))) + "{"
                    + (parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1)) + "}";
        }
        return String.format(Locale.ROOT, "{[U+%04X]}", point);
    }

    private static Map<String, String> symbols() {
        Map<String, String> symbols = new HashMap<>(Map.of(
                "%", "\\%", "&", "\\&", "#", "\\#", "_", "\\_", "`", "{`}", "'", "{'}", "–", "{--}", "—", "{---}"));
        commands(symbols, "ßæÆœŒøØłŁ", "ss ae AE oe OE o O l L", "{\\%s}");
        commands(
                symbols,
                "αβγδεζηθικλμνξπρστυφχψω",
                "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega",
                "$\\%s$");
        commands(
                symbols,
                "ΓΔΘΛΞΠΣΦΨΩ±×√∞",
                "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega pm times surd infty",
                "$\\%s$");
        return Map.copyOf(symbols);
    }

    private static void commands(Map<String, String> symbols, String characters, String names, String pattern) {
        String[] each = names.split(" ", -1);
        for (int i = 0; i < each.length; i++) {
            symbols.put(characters.substring(i, i + 1), pattern.replace("%s", each[i]));
        }
    }
}
