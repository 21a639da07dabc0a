package ergobench.core.simulation;

import java.io.Serializable;

/** Work done, summed over replicas. Only calls to the target's potential count, and observing it is free. */
public record Cost(long gradientCalls, long energyCalls, long transitions, long rejections) implements Serializable {
    public static final Cost NONE = new Cost(0, 0, 0, 0);

    /** The one measure of cost: gradient calls. A sampler that calls the energy more often, as a random walk does, pays for those instead. */
    public long calls() {
        return calls(gradientCalls, energyCalls);
    }

    static long calls(long gradientCalls, long energyCalls) {
        return Math.max(gradientCalls, energyCalls);
    }

    /** The factor by which the cost grows if every energy call is charged like a gradient call. */
    public double growthWithEnergies() {
        return (double) (gradientCalls + energyCalls) / (double) calls();
    }

    public Cost minus(Cost earlier) {
        return new Cost(
                gradientCalls - earlier.gradientCalls,
                energyCalls - earlier.energyCalls,
                transitions - earlier.transitions,
                rejections - earlier.rejections);
    }

    public Cost plus(Cost other) {
        return new Cost(
                gradientCalls + other.gradientCalls,
                energyCalls + other.energyCalls,
                transitions + other.transitions,
                rejections + other.rejections);
    }
}
