package ergobench.experiments.compare;

import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import java.util.List;

/** The dynamics that a compared scheme runs under, and the parameters of it that are tuned. Comparisons store these names. */
enum Family {
    GRADIENT,
    HYBRID,
    HMC,
    UNDERDAMPED,
    MALA,
    NUTS,
    MCLMC,
    /** A whole sampler of the user's. */
    PLUG_IN;

    boolean isLangevin() {
        return this == GRADIENT || this == HYBRID;
    }

    /** Whether its parameters hold an integrator, which is the scheme. */
    boolean hasAnIntegrator() {
        return isLangevin() || this == HMC;
    }

    /**
     * Untuned. The masses are in units of the target's stiffness, so that all targets move alike. For HMC and underdamped
     * dynamics another mass is only another step, which the search tries anyway.
     */
    PartSpec sampler(String part, double stiffness, double radius, double gamma) {
        return switch (this) {
            case GRADIENT -> PartSpec.of("gradient").with("integrator", PartSpec.of(part));
            case HYBRID ->
                PartSpec.of("hybrid")
                        .with("gamma", gamma)
                        .with("mass", 1 / stiffness)
                        .with("integrator", PartSpec.of(part));
            case HMC ->
                PartSpec.of("hmc")
                        .with("mass", stiffness)
                        .with("waiting-time", 1.5)
                        .with("jitter", 0.5)
                        .with("integrator", PartSpec.of(part));
            case UNDERDAMPED ->
                PartSpec.of("underdamped").with("mass", stiffness).with("splitting", new Value.Text(part));
            case MCLMC -> PartSpec.of(part).with("length", radius);
            case MALA, NUTS, PLUG_IN -> PartSpec.of(part);
        };
    }

    List<Knob> knobs(double stiffness, double radius) {
        return switch (this) {
            case HYBRID ->
                List.of(
                        Knob.of("gamma", 1, 2, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64),
                        Knob.of("mass", 1 / stiffness, 1, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100));
            case HMC -> List.of(Knob.of("waiting-time", 1, 1.5, 0.1, 0.2, 0.4, 0.7, 1, 1.5, 2.2, 3.3, 5, 8, 13, 20));
            case UNDERDAMPED -> List.of(Knob.of("friction", 1, 1, 0.03, 0.06, 0.12, 0.25, 0.5, 1, 2, 4, 8, 16));
            case MCLMC -> List.of(Knob.of("length", radius, 1, 0.06, 0.12, 0.25, 0.5, 1, 2, 4, 8, 16, 32));
            case NUTS -> List.of(Knob.of("target-acceptance", 1, 0.8, 0.5, 0.65, 0.8, 0.9, 0.95));
            case GRADIENT, MALA, PLUG_IN -> List.of();
        };
    }
}
