package ergobench.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The paper's Heun ensembles as one would first write them in Java: one replica at a time, with Commons RNG and
 * Math.sin. It takes the first four arguments of the C peer, and prints the means of the last window.
 */
public final class ScalarPeer {
    private static final double DT = 1e-4;
    private static final int STEPS_PER_SAMPLE = 100;
    private static final int SIDE = 10;

    private final boolean lattice;
    private final String method;
    private final int sites;
    private final double[] sin;
    private final double[] cos;

    private ScalarPeer(boolean lattice, String method) {
        this.lattice = lattice;
        this.method = method;
        sites = lattice ? SIDE * SIDE : 1;
        sin = new double[sites];
        cos = new double[sites];
    }

    public static void main(String[] arguments) {
        int samples = (int) Math.round(Double.parseDouble(arguments[3]) / DT / STEPS_PER_SAMPLE);
        double mean = IntStream.range(0, Integer.parseInt(arguments[2]))
                .parallel()
                .mapToDouble(replica -> new ScalarPeer(arguments[0].equals("xy"), arguments[1]).run(replica, samples))
                .average()
                .orElseThrow();
        System.out.println(mean);
    }

    private double run(int replica, int samples) {
        ContinuousSampler normal =
                ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create((long) replica));
        double[] z = new double[method.equals("gradient") ? sites : 2 * sites];
        Arrays.fill(z, 0, method.equals("hybrid") ? sites : z.length, lattice ? Math.PI / 2 : 1);
        double[] slope = new double[z.length];
        double[] slopeAtGuess = new double[z.length];
        double deviation = Math.sqrt(2 * (lattice ? 0.5 : 1) * DT);
        double window = 0;
        for (int sample = 0; sample < samples; sample++) {
            for (int step = 0; step < STEPS_PER_SAMPLE; step++) {
                drift(z, slope);
                for (int i = 0; i < z.length; i++) {
                    z[i] += DT * slope[i] + deviation * normal.sample();
                }
                drift(z, slopeAtGuess);
                for (int i = 0; i < z.length; i++) {
                    z[i] += DT / 2 * (slopeAtGuess[i] - slope[i]);
                }
            }
            window = sample % 10 == 0 ? 0 : window;
            for (int i = 0; i < sites; i++) {
                window += (lattice ? Math.sin(z[i]) : z[i]) / (10 * sites);
            }
        }
        return window;
    }

    private void drift(double[] z, double[] f) {
        double gamma = lattice ? 5 : 10;
        gradient(z, 0, f);
        if (method.equals("ohzeki-ichiki")) {
            gradient(z, sites, f);
        } else {
            System.arraycopy(z, sites, f, sites, z.length - sites);
        }
        for (int i = 0; i < sites; i++) {
            double ofX = f[i];
            f[i] = -ofX;
            if (z.length > sites) {
                f[i] += gamma * f[sites + i];
                f[sites + i] = -f[sites + i] - gamma * ofX;
            }
        }
    }

    private void gradient(double[] z, int from, double[] out) {
        if (!lattice) {
            out[from] = z[from] * (z[from] * z[from] - 1);
            return;
        }
        for (int i = 0; i < sites; i++) {
            sin[i] = Math.sin(z[from + i]);
            cos[i] = Math.cos(z[from + i]);
        }
        for (int i = 0; i < sites; i++) {
            int east = i - i % SIDE + (i + 1) % SIDE;
            int west = i - i % SIDE + (i + SIDE - 1) % SIDE;
            int north = (i + SIDE * SIDE - SIDE) % (SIDE * SIDE);
            int south = (i + SIDE) % (SIDE * SIDE);
            out[from + i] = sin[i] * (cos[east] + cos[west] + cos[north] + cos[south])
                    - cos[i] * (sin[east] + sin[west] + sin[north] + sin[south]);
        }
    }
}
