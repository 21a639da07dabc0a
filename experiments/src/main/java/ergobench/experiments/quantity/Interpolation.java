package ergobench.experiments.quantity;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads a table between its points, along straight lines. How much the table bends there is added to the error. */
final class Interpolation {
    private final List<Reference.OnCurve> points;
    private final double[] places;

    Interpolation(Reference.Curve table) {
        points = table.points();
        places = points.stream()
                .mapToDouble(point -> Reference.OnCurve.place(point.at()))
                .toArray();
    }

    /** Empty outside the table. */
    Optional<Estimate> at(double place) {
        int found = Arrays.binarySearch(places, Reference.OnCurve.place(place));
        if (found >= 0) {
            return Optional.of(points.get(found).estimate());
        }
        int after = -found - 1;
        if (after == 0 || after == places.length || places.length < 3) {
            return Optional.empty();
        }
        Reference.OnCurve left = points.get(after - 1);
        Reference.OnCurve right = points.get(after);
        double share = (place - left.at()) / (right.at() - left.at());
        double offTheLine = Math.max(bend(after - 1), bend(after)) * (place - left.at()) * (right.at() - place);
        return Optional.of(new Estimate(
                left.value() + share * (right.value() - left.value()),
                Math.max(left.standardError(), right.standardError()) + offTheLine));
    }

    /** Half the size of the second derivative at a point, or at the nearest that has two neighbours. */
    private double bend(int index) {
        int middle = Math.max(1, Math.min(places.length - 2, index));
        return Math.abs(slopeAfter(middle) - slopeAfter(middle - 1)) / (places[middle + 1] - places[middle - 1]);
    }

    private double slopeAfter(int index) {
        return (points.get(index + 1).value() - points.get(index).value()) / (places[index + 1] - places[index]);
    }
}
