package ergobench.experiments.study;

/** The kinds of run. Each starts afresh from the method's starting point. */
public enum Phase {
    RELAXATION,
    EQUILIBRIUM,
    ACCURACY
}
