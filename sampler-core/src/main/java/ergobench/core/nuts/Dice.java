package ergobench.core.nuts;

/** The random choices within one transition of one replica: SplitMix64, from a seed that the replica's own noise gave. */
final class Dice {
    private long state;

    void seed(double uniform) {
        state = (long) Math.scalb(uniform, 52);
        state = next();
    }

    /** In [0, 1). */
    double uniform() {
        return (double) (next() >>> 11) * 0x1p-53;
    }

    double gaussian() {
        return Math.sqrt(-2 * StrictMath.log(1 - uniform())) * StrictMath.cos(2 * Math.PI * uniform());
    }

    private long next() {
        state += 0x9E3779B97F4A7C15L;
        long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
