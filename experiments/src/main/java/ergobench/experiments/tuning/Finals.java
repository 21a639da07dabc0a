package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Two searches on independent noise, with each winner measured again on fresh noise. If they disagree, one has missed the peak, and a third is made.
 * The best stands, and its error includes how far it is ahead of the next.
 */
record Finals(Landscape landscape, Aim aim, long seed) {
    /** Two winners disagree beyond this logarithm of their ratio, and their noise. */
    private static final double AGREEMENT = 0.1;

    /** Two searches can agree by chance. Neither takes a move that gains less than 3%, and each stops a few percent short of the limits on its step. */
    private static final double RESOLUTION = 0.04;

    /** The disagreement, as the logarithm of a ratio, if only one search has found anything. */
    private static final double UNMATCHED = 1;

    /** A setting on record that seems this much better than its search's winner, noise apart, is measured again too. */
    private static final double CHALLENGE = 1.15;

    private static final int MOST_CHALLENGES = 3;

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

    /** One search, with the best that it has had confirmed. */
    private static final class Side {
        final Ascent ascent;
        final String noise;
        final Set<List<Value>> heard = new HashSet<>();
        Optional<Aim.Confirmed> best = Optional.empty();

        Side(Ascent ascent, String noise) {
            this.ascent = ascent;
            this.noise = noise;
        }
    }

    Decided decide() {
        List<Side> sides = new ArrayList<>(List.of(search("first"), search("second")));
        if (disagree(winners(sides))) {
            sides.add(search("third"));
        }
        List<Aim.Confirmed> winners = winners(sides);
        double disagreement = winners.size() > 1 ? gap(winners) : UNMATCHED;
        return new Decided(
                winners.stream().findFirst(), StrictMath.hypot(disagreement / 2, RESOLUTION), (int) Math.ceil(
                        sides.stream().mapToDouble(side -> side.ascent.spent()).reduce(0, Double::sum)));
    }

    private Side search(String noise) {
        Side side = new Side(new Ascent(landscape, aim, noise, seed), noise);
        side.ascent.search().ifPresent(peak -> confirm(side, peak));
        for (int round = 0; round < MOST_CHALLENGES; round++) {
            challenge(side);
        }
        return side;
    }

    /** The best first. */
    private static List<Aim.Confirmed> winners(List<Side> sides) {
        return sides.stream()
                .flatMap(side -> side.best.stream())
                .sorted(Aim.Confirmed.BY_WHAT_IS_SURE.reversed())
                .toList();
    }

    /** A bound is not worth a third search. */
    private static boolean disagree(List<Aim.Confirmed> winners) {
        return !winners.isEmpty()
                && winners.get(0).doubt().isEmpty()
                && (winners.size() == 1
                        || gap(winners)
                                > AGREEMENT
                                        + StrictMath.hypot(
                                                winners.get(0).relativeError(),
                                                winners.get(1).relativeError()));
    }

    /** Between the first two. */
    private static double gap(List<Aim.Confirmed> winners) {
        return Math.abs(StrictMath.log(
                winners.get(0).gain().value() / winners.get(1).gain().value()));
    }

    private void confirm(Side side, Peak peak) {
        side.heard.add(peak.setting());
        Optional<Aim.Confirmed> confirmed = aim.confirm(peak, side.noise + " again " + side.heard.size());
        side.best = Stream.concat(side.best.stream(), confirmed.stream()).max(Aim.Confirmed.BY_WHAT_IS_SURE);
    }

    /** Of the setting on record that most surely beats what its search has had confirmed. */
    private void challenge(Side side) {
        double toBeat = side.best.map(best -> aim.rate(best.scores()).gain()).orElse(0.0);
        Optional<Peak> challenger = side.ascent.record().stream()
                .filter(peak -> !side.heard.contains(peak.setting()))
                .max(Comparator.comparingDouble(Peak::sureGain))
                .filter(peak -> peak.sureGain() > CHALLENGE * toBeat);
        if (challenger.isPresent()) {
            side.heard.add(challenger.get().setting());
            side.ascent
                    .finish(challenger.get())
                    .filter(peak -> peak.gain() > toBeat)
                    .ifPresent(peak -> confirm(side, peak));
        }
    }
}
