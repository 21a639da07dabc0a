package ergobench.core.simulation;

/** A sampler whose step is in other units than the x that is observed. */
public interface Rescaled {
    Scales scales();
}
