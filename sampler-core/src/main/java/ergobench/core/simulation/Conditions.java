package ergobench.core.simulation;

/** What a simulation needs besides its sampler and its potential. */
public record Conditions(double temperature, double dt, Start start) {}
