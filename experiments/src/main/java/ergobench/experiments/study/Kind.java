package ergobench.experiments.study;

import java.util.List;

/** The value of {@code dynamics}, with the keys that apply to it. */
public enum Kind {
    GRADIENT("integrator"),
    OHZEKI_ICHIKI("gamma", "start-y", "integrator"),
    HYBRID("gamma", "mass", "start-y", "integrator"),
    GENERALIZED("gamma", "auxiliary", "start-y", "integrator"),
    HMC("mass", "waiting-time", "metropolis", "integrator"),
    UNDERDAMPED("mass", "friction", "splitting", "start-y"),
    MALA,
    /** A whole sampler from a plug-in. */
    PLUG_IN;

    private final String keys;

    Kind(String... keys) {
        this.keys = String.join(" ", keys);
    }

    public List<String> keys() {
        return keys.isEmpty() ? List.of() : List.of(keys.split(" "));
    }

    /** Whether it is a case of the paper's generalised dynamics. */
    public boolean isLangevin() {
        return this == GRADIENT || keys().contains("gamma");
    }
}
