package ergobench.experiments.tuning;

import ergobench.experiments.standings.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Two searches on independent noise, with each winner measured again on fresh noise. If they disagree, one has missed the peak, and a third is made.
 * The best stands, and its error includes how far it is ahead of the next.
 */
record Finals(Landscape landscape, Aim aim, long seed) {
    /** Two winners disagree beyond this logarithm of their ratio, and their noise. */
    private static final double AGREEMENT = 0.1;

    /** Two searches can agree by chance. Each stops a few percent short of the limits on its step, and neither can tell gains apart that are closer than this. */
    private static final double RESOLUTION = 0.04;

    /** The disagreement, as the logarithm of a ratio, if only one search has found a figure. */
    private static final double UNMATCHED = 1;

    /** Another contender is measured too if it seems this much better than what its search has had confirmed, noise apart. */
    private static final double CHALLENGE = 1.1;

    /** Short chains and a hidden bias flatter a setting that got only a bound, by about this factor. */
    private static final double BOUND_OVER_FIGURE = 2;

    /**
     * What the searches found.
     *
     * @param asMeasured the winner, with the error of its own run alone
     * @param errorOfTheSearch relative to its gain
     * @param trials full ones, over all the searches
     */
    record Decided(Optional<Aim.Confirmed> asMeasured, double errorOfTheSearch, int trials) {
        Optional<Aim.Confirmed> winner() {
            return asMeasured.map(best -> best.withAFurtherError(errorOfTheSearch));
        }
    }

    /** One search: the best that it has had confirmed, and the full trials that it has spent. */
    private record Side(Optional<Aim.Confirmed> best, double spent) {}

    Decided decide() {
        List<Side> sides = new ArrayList<>(List.of(search("first"), search("second")));
        if (disagree(winners(sides))) {
            sides.add(search("third"));
        }
        List<Aim.Confirmed> winners = winners(sides);
        double disagreement = winners.size() > 1 ? gap(winners) : UNMATCHED;
        return new Decided(winners.stream().findFirst(), StrictMath.hypot(disagreement / 2, RESOLUTION), (int)
                Math.ceil(sides.stream().mapToDouble(Side::spent).reduce(0, Double::sum)));
    }

    private Side search(String noise) {
        Ascent ascent = new Ascent(landscape, aim, noise, seed);
        Optional<Aim.Confirmed> best = Optional.empty();
        List<Peak> contenders = ascent.contenders();
        for (int i = 0; i < contenders.size(); i++) {
            double toBeat = best.map(found ->
                            aim.rate(found.scores()).gain() / (found.doubt().isEmpty() ? 1 : BOUND_OVER_FIGURE))
                    .orElse(0.0);
            if (contenders.get(i).sureGain() > CHALLENGE * toBeat) {
                String again = noise + " again " + i;
                Optional<Aim.Confirmed> confirmed = ascent.finish(contenders.get(i))
                        .filter(peak -> peak.gain() > toBeat)
                        .flatMap(peak -> aim.confirm(peak, again));
                best = Stream.concat(best.stream(), confirmed.stream()).max(Aim.Confirmed.BY_WHAT_IS_SURE);
            }
        }
        return new Side(best.or(() -> contenders.stream().findFirst().map(Aim.Confirmed::overruled)), ascent.spent());
    }

    /** The best first. A bound says nothing for or against a figure, so it is left out if there is one. */
    private static List<Aim.Confirmed> winners(List<Side> sides) {
        List<Aim.Confirmed> all = sides.stream()
                .flatMap(side -> side.best.stream())
                .sorted(Aim.Confirmed.BY_WHAT_IS_SURE.reversed())
                .toList();
        List<Aim.Confirmed> figures =
                all.stream().filter(each -> each.doubt().isEmpty()).toList();
        return figures.isEmpty() ? all : figures;
    }

    /** A method that is too slow for a figure is not worth a third search. */
    private static boolean disagree(List<Aim.Confirmed> winners) {
        if (winners.isEmpty() || winners.get(0).doubt().isPresent()) {
            return winners.stream().anyMatch(each -> each.doubt().equals(Optional.of(Standing.Doubt.OVERRULED)));
        }
        return winners.size() == 1
                || gap(winners)
                        > AGREEMENT
                                + StrictMath.hypot(
                                        winners.get(0).relativeError(),
                                        winners.get(1).relativeError());
    }

    /** Between the first two. */
    private static double gap(List<Aim.Confirmed> winners) {
        return Math.abs(StrictMath.log(
                winners.get(0).gain().value() / winners.get(1).gain().value()));
    }
}
