package ergobench.reports.ranking;

import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Part;
import ergobench.reports.page.Part.Row;
import ergobench.reports.page.Part.Table;
import java.util.List;
import java.util.Optional;

/** The verdict and the orders of every method. */
final class OrderTable {
    private OrderTable() {}

    /** The table, and the reasons for any baseline that is not called correct. */
    static List<Part> of(List<SchemeAssessment> all) {
        Table table = Table.of(
                "Method|Dynamics|Verdict|Strong order (declared)|Weak order (declared)|Energy order (declared)|Stable for hω below|Round-trip error|Order of the bias",
                all.stream().map(OrderTable::row).toList());
        List<String> reasons = all.stream()
                .filter(each -> !each.entry().candidate() && each.verdict() != Grade.CORRECT)
                .map(each -> "The baseline " + each.sentence())
                .toList();
        return reasons.isEmpty() ? List.of(table) : List.of(table, new Part.Bullets(reasons));
    }

    private static Row row(SchemeAssessment each) {
        return Row.of(
                        each.name(),
                        each.entry().dynamics(),
                        Words.of(each.verdict()),
                        order(each, OrderCheck.Kind.STRONG),
                        order(each, OrderCheck.Kind.WEAK),
                        order(each, OrderCheck.Kind.ENERGY),
                        each.stabilityLimit()
                                .map(limit -> Double.isInfinite(limit) ? "no limit found" : Numbers.exact(limit))
                                .orElse(Words.NOTHING),
                        Optional.ofNullable(each.entry().flow())
                                .map(flow -> Numbers.brief(flow.roundTrip(), 1))
                                .orElse(Words.NOTHING),
                        each.orderOfTheBias().map(OrderCheck::inWords).orElse(Words.NOTHING))
                .toned(2, each.verdict().tone());
    }

    private static String order(SchemeAssessment each, OrderCheck.Kind kind) {
        return each.orders().stream()
                .filter(order -> order.kind() == kind)
                .map(order -> order.measuredText() + " (" + Numbers.exact(order.declared())
                        + (order.verdict() == Grade.UNTESTED ? ", untested)" : ")"))
                .findFirst()
                .orElse(Words.NOTHING);
    }
}
