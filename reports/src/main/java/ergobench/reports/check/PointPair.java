package ergobench.reports.check;

import ergobench.experiments.study.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A measured point, and the reference at the same place. */
record PointPair(Reference.OnCurve measured, Reference.OnCurve reference) {

    /** The points that the two curves have in common. */
    static List<PointPair> match(List<Reference.OnCurve> measured, Reference.Curve reference) {
        Map<Double, Reference.OnCurve> byPlace = reference.byPlace();
        List<PointPair> pairs = new ArrayList<>();
        for (Reference.OnCurve point : measured) {
            Reference.OnCurve match = byPlace.get(Reference.OnCurve.place(point.at()));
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
