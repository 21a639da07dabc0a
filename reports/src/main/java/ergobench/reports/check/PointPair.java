package ergobench.reports.check;

import ergobench.experiments.study.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A measured point, and the reference at the same place. */
record PointPair(Reference.Point measured, Reference.Point reference) {

    /** The points that the two curves have in common. */
    static List<PointPair> match(List<Reference.Point> measured, Reference.Curve reference) {
        Map<Double, Reference.Point> byPlace = reference.byPlace();
        List<PointPair> pairs = new ArrayList<>();
        for (Reference.Point point : measured) {
            Reference.Point match = byPlace.get(Reference.Point.place(point.at()));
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
