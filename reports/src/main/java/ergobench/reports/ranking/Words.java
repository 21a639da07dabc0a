package ergobench.reports.ranking;

import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Locale;

/** Small pieces of the report's text. */
final class Words {
    /** In a table, for what does not apply. */
    static final String NOTHING = "–";

    private Words() {}

    /** Such as "a, b and c". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A name as it is spelt in files. */
    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** To three digits, with commas. */
    static String calls(double calls) {
        return Numbers.count(Math.round(Numbers.round(calls, 3)));
    }
}
