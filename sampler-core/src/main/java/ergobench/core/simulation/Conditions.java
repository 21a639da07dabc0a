package ergobench.core.simulation;

/** What a simulation needs besides its sampler and its potential. A sampler may adapt during the burn-in. */
public record Conditions(double temperature, double dt, Start start, long burnInSteps) {
    /** With no burn-in. */
    public Conditions(double temperature, double dt, Start start) {
        this(temperature, dt, start, 0);
    }
}
