package ergobench.experiments.study;

/** The two kinds of run. Each starts afresh from the method's starting point. */
public enum Phase {
    RELAXATION,
    EQUILIBRIUM
}
