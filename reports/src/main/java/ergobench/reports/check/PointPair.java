package ergobench.reports.check;

import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A measured point, and the reference at the same place. */
record PointPair(Reference.Point measured, Reference.Point reference) {
    /** Places are the same if they agree to this many digits. */
    private static final int DIGITS = 9;

    /** The points that the two curves have in common. */
    static List<PointPair> match(List<Reference.Point> measured, List<Reference.Point> reference) {
        Map<Double, Reference.Point> byPlace = new HashMap<>();
        reference.forEach(point -> byPlace.put(Numbers.round(point.at(), DIGITS), point));
        List<PointPair> pairs = new ArrayList<>();
        for (Reference.Point point : measured) {
            Reference.Point match = byPlace.get(Numbers.round(point.at(), DIGITS));
            if (match != null) {
                pairs.add(new PointPair(point, match));
            }
        }
        return pairs;
    }

    double gap() {
        return Math.abs(measured.value() - reference.value());
    }

    double allowed(AllowedGap limit) {
        return limit.between(measured.estimate(), reference.estimate());
    }

    /** Above 1 where the point fails. */
    double shareOfAllowed(AllowedGap limit) {
        return gap() == 0 ? 0 : gap() / allowed(limit);
    }
}
