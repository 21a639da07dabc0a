package ergobench.core.model;

import java.util.Map;

/** The named numbers of a formula. */
public record Constants(Map<String, Double> values) {}
