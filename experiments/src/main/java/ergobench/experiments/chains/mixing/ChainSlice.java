package ergobench.experiments.chains.mixing;

import java.nio.DoubleBuffer;
import java.util.Arrays;

/** A part of a chain, which is not copied. It may be read backwards. */
record ChainSlice(DoubleBuffer chain, int first, int length, int direction) {
    static ChainSlice of(double[] chain) {
        return new ChainSlice(DoubleBuffer.wrap(chain), 0, chain.length, 1);
    }

    double at(int index) {
        return chain.get(first + direction * index);
    }

    ChainSlice part(int from, int to) {
        return new ChainSlice(chain, first + direction * from, to - from, direction);
    }

    ChainSlice reversed() {
        return new ChainSlice(chain, first + direction * (length - 1), length, -direction);
    }

    /** Summed about its first draw, so that a large offset costs no digits. */
    double mean() {
        double origin = at(0);
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += at(i) - origin;
        }
        return origin + sum / length;
    }

    /** Of every so many draws. */
    double[] sorted(int stride) {
        double[] draws = new double[(length + stride - 1) / stride];
        Arrays.setAll(draws, i -> at(i * stride));
        Arrays.sort(draws);
        return draws;
    }
}
