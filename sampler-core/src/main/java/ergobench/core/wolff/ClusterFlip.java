package ergobench.core.wolff;

import static ergobench.core.kernel.Kernels.FUNCTIONS;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.api.Statistic;

/**
 * One Wolff move in every lane. It draws a direction φ and a site, from which a cluster grows:
 *
 * <pre>
 *   s = cos(x − φ)
 *   a neighbour j of a member i joins with the chance 1 − exp(min(0, −2 J sᵢ sⱼ / T))
 *   x' = 2φ + π − x for every member
 * </pre>
 *
 * A move costs the share of an energy call that its cluster has of the spins. It draws a number for every bond, whether or not it
 * gets there, so that no lane's noise depends on another's cluster.
 */
final class ClusterFlip implements Sampler.Transition {
    private static final double TURN = 2 * Math.PI;

    private final Setting setting;
    private final double[] x;
    private final int lanes;
    private final int spins;
    private final int side;
    private final double twiceJOverT;
    private final Statistic share;

    // One number for each lane.
    private final double[] directions;
    private final double[] seeds;
    private final int[] unpaidSpins;

    // One for each spin and lane.
    private final double[] fromTheDirection;
    private final double[] sines;
    private final double[] s;

    /** The logarithm of a uniform number for each bond and lane. The bonds to the east come first, and then those to the south. */
    private final double[] logUniform;

    // The cluster of one lane.
    private final int[] members;
    private final boolean[] isMember;
    private int size;

    ClusterFlip(Setting setting, State state) {
        this.setting = setting;
        x = state.x();
        lanes = setting.lanes();
        spins = setting.potential().dimension();
        side = (int) Math.round(Math.sqrt(spins));
        twiceJOverT = 2 * coupling(setting) / setting.temperature();
        share = setting.statistic("cluster-share");
        directions = new double[lanes];
        seeds = new double[lanes];
        unpaidSpins = new int[lanes];
        fromTheDirection = new double[x.length];
        sines = new double[x.length];
        s = new double[x.length];
        logUniform = new double[2 * x.length];
        members = new int[spins];
        isMember = new boolean[spins];
    }

    /** J is 1 unless the energy has another unit. Aligned spins have the energy −2 J each. */
    private static double coupling(Setting setting) {
        Potential lattice = setting.uncountedPotential();
        double[] aligned = new double[setting.lanes()];
        lattice.energy(new double[lattice.dimension() * setting.lanes()], aligned);
        return -aligned[0] / (2 * lattice.dimension());
    }

    @Override
    public void advance() {
        setting.noise().uniform(directions);
        setting.noise().uniform(seeds);
        setting.noise().uniform(logUniform);
        FUNCTIONS.logOfPositive(logUniform, logUniform);
        for (int row = 0; row < x.length; row += lanes) {
            for (int lane = 0; lane < lanes; lane++) {
                fromTheDirection[row + lane] = x[row + lane] - TURN * directions[lane];
            }
        }
        FUNCTIONS.sinCos(fromTheDirection, sines, s);
        for (int lane = 0; lane < lanes; lane++) {
            grow(lane);
            reflect(lane);
            charge(lane);
        }
    }

    private void grow(int lane) {
        size = 0;
        admit((int) Math.ceil(seeds[lane] * spins) - 1);
        for (int next = 0; next < size; next++) {
            int site = members[next];
            int column = site % side;
            int east = column == side - 1 ? site - column : site + 1;
            int west = column == 0 ? site + side - 1 : site - 1;
            int south = site + side < spins ? site + side : column;
            int north = site >= side ? site - side : site + spins - side;
            tryBond(lane, site, east, site);
            tryBond(lane, site, west, west);
            tryBond(lane, site, south, spins + site);
            tryBond(lane, site, north, spins + north);
        }
    }

    private void tryBond(int lane, int member, int neighbour, int bond) {
        if (!isMember[neighbour]
                && logUniform[bond * lanes + lane]
                        > -twiceJOverT * s[member * lanes + lane] * s[neighbour * lanes + lane]) {
            admit(neighbour);
        }
    }

    private void admit(int site) {
        isMember[site] = true;
        members[size++] = site;
    }

    /** Whole turns are taken off, or the angles would grow without bound. */
    private void reflect(int lane) {
        for (int member = 0; member < size; member++) {
            int at = members[member] * lanes + lane;
            double reflected = 2 * TURN * directions[lane] + Math.PI - x[at];
            x[at] = reflected - TURN * Math.rint(reflected / TURN);
            isMember[members[member]] = false;
        }
    }

    /** Calls are whole numbers, so what is left over is carried to the next move. */
    private void charge(int lane) {
        share.add(lane, (double) size / spins);
        unpaidSpins[lane] += size;
        setting.countCalls(lane, 0, unpaidSpins[lane] / spins);
        unpaidSpins[lane] %= spins;
    }

    @Override
    public boolean resume() {
        return true;
    }
}
