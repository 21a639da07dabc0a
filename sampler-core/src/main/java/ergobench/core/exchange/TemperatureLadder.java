package ergobench.core.exchange;

import static ergobench.core.kernel.Kernels.FUNCTIONS;

import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.Statistic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The copies of a block, from the coldest up, and the swaps between them. */
final class TemperatureLadder implements Sampler.Transition {
    private final Setting setting;
    private final Copy[] copies;
    private final long transitionsBetweenSwaps;
    private final ReplicaExchange.SwapRule rule;
    private final RoundTrips roundTrips;
    private final Statistic[] swapRates;
    private final Statistic barrier;

    // One number for each lane.
    private final double[] logChances;
    private final double[] chances;
    private final double[] uniform;
    private final double[] refusals;

    private long transitions;

    TemperatureLadder(Setting setting, List<Copy> copies, long transitionsBetweenSwaps, ReplicaExchange.SwapRule rule) {
        this.setting = setting;
        this.copies = copies.toArray(Copy[]::new);
        this.transitionsBetweenSwaps = transitionsBetweenSwaps;
        this.rule = rule;
        swapRates = IntStream.range(1, copies.size())
                .mapToObj(k -> setting.statistic("swap-rate-" + (k - 1) + "-" + k))
                .toArray(Statistic[]::new);
        barrier = setting.statistic("swap-barrier");
        roundTrips = new RoundTrips(copies.size(), setting.lanes(), setting.statistic("round-trips"));
        logChances = new double[setting.lanes()];
        chances = new double[setting.lanes()];
        uniform = new double[setting.lanes()];
        refusals = new double[setting.lanes()];
    }

    @Override
    public void advance() {
        for (Copy copy : copies) {
            copy.advance();
        }
        if (++transitions % transitionsBetweenSwaps == 0) {
            swapRound((int) (transitions / transitionsBetweenSwaps % 2));
        }
    }

    /** The chances of all pairs are worked out, since the sum of their refusals is the ladder's barrier. Half of them are tried. */
    private void swapRound(int parity) {
        for (Copy copy : copies) {
            setting.potential().energy(copy.x, copy.energy);
        }
        Arrays.fill(refusals, 0);
        for (int cold = 0; cold + 1 < copies.length; cold++) {
            findChances(copies[cold], copies[cold + 1]);
            if (cold % 2 == parity) {
                trySwaps(cold);
            }
        }
        for (int lane = 0; lane < refusals.length; lane++) {
            barrier.add(lane, refusals[lane]);
            roundTrips.count(lane);
            showADivergence(lane);
        }
        for (int rung = 0; rung < copies.length; rung++) {
            copies[rung].resume(rung % 2 == parity ? rung + 1 < copies.length : rung > 0);
        }
    }

    private void findChances(Copy cold, Copy hot) {
        double gapInColdness = 1 / cold.temperature - 1 / hot.temperature;
        for (int lane = 0; lane < chances.length; lane++) {
            logChances[lane] = Math.min(0, rule.logChance(gapInColdness, cold.energy[lane] - hot.energy[lane]));
        }
        FUNCTIONS.exp(logChances, chances);
        for (int lane = 0; lane < chances.length; lane++) {
            refusals[lane] += 1 - chances[lane];
        }
    }

    private void trySwaps(int cold) {
        setting.noise().uniform(uniform);
        for (int lane = 0; lane < uniform.length; lane++) {
            boolean swaps = uniform[lane] <= chances[lane];
            swapRates[cold].add(lane, swaps ? 1 : 0);
            if (swaps) {
                swap(copies[cold].x, copies[cold + 1].x, lane);
                roundTrips.swap(lane, cold);
            }
        }
    }

    private void swap(double[] one, double[] other, int lane) {
        for (int i = lane; i < one.length; i += uniform.length) {
            double kept = one[i];
            one[i] = other[i];
            other[i] = kept;
        }
    }

    /** A hot copy that has diverged would never be swapped down, and the ladder would be broken unseen. So its replica diverges too. */
    private void showADivergence(int lane) {
        for (Copy copy : copies) {
            if (!Double.isFinite(copy.energy[lane])) {
                copies[0].x[lane] = Double.NaN;
            }
        }
    }
}
