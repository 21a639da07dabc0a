package ergobench.experiments.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches names as people type them: case, spaces, underscores and hyphens make no difference, but a minus sign does. */
public final class Names {
    private static final Pattern GAPS = Pattern.compile("[_\\h]");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");

    /** A dash within a word, but not that of an exponent, as in 1e-3. */
    private static final Pattern HYPHEN = Pattern.compile("(?<=[\\p{L}\\d])(?!(?<=\\de)-\\d)-+(?=[\\p{L}\\d])");

    private static final int LONGEST_QUOTE = 80;

    private Names() {}

    public static String canonical(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String joined = GAPS.matcher(plain).replaceAll("");
        return HYPHEN.matcher(DASH.matcher(joined).replaceAll("-")).replaceAll("");
    }

    /** The known name that was meant: the one that is spelt exactly so, or else the only one that is spelt alike. */
    public static Optional<String> find(String name, Collection<String> known) {
        if (known.contains(name)) {
            return Optional.of(name);
        }
        String wanted = canonical(name);
        List<String> alike = known.stream()
                .filter(each -> canonical(each).equals(wanted))
                .distinct()
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** A sentence that offers the nearest name, or else lists them. */
    public static String advice(String name, Collection<String> known) {
        String wanted = canonical(name);
        LevenshteinDistance distance = new LevenshteinDistance(wanted.length() > 3 ? 2 : 1);
        return known.stream()
                .filter(each -> distance.apply(wanted, canonical(each)) >= 0)
                .min(Comparator.comparing(each -> distance.apply(wanted, canonical(each))))
                .map(nearest -> "Did you mean " + quote(nearest) + "?")
                .orElseGet(() -> choices(known));
    }

    /** A sentence that lists them. */
    public static String choices(Collection<String> known) {
        return known.isEmpty()
                ? "There are none."
                : "Choose from: " + known.stream().limit(20).collect(Collectors.joining(", "))
                        + (known.size() > 20 ? ", …" : ".");
    }

    /** Such as "a, b, c and 5 more". */
    public static String firstFew(List<String> names, int most) {
        String first = names.stream().limit(most).collect(Collectors.joining(", "));
        return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
    }

    /** A user's text, made safe and short enough for a message. */
    public static String quote(String text) {
        return "\"" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "\"";
    }

    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\uFFFE\uFFFF]", "\uFFFD");
    }

    /** The name of a class or of a record's component in a study: {@code waitingTime} is {@code waiting-time}. */
    public static String dashed(String javaName) {
        return javaName.replaceAll("(?<=[a-z\\d])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    /** The name of a constant in YAML, CSV and legends: {@code TOO_SHORT} is {@code too-short}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Map<String, E> of(E[] constants) {
        Map<String, E> byName = new LinkedHashMap<>();
        Arrays.stream(constants).forEach(constant -> byName.put(of(constant), constant));
        return byName;
    }
}
