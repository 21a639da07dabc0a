package ergobench.experiments.study;

import ergobench.core.simulation.Scales;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a method puts around its sampler, from the inside out. */
public record Wrappers(
        @Nullable Cluster cluster,
        @Nullable Exchange exchange,
        @Nullable Scales scales) implements Serializable {
    public static final Wrappers NONE = new Wrappers(null, null, null);

    /** A Wolff move after {@code every} such span of time. */
    public record Cluster(double every) implements Serializable {}
}
