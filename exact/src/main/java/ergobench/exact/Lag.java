package ergobench.exact;

/** The time between two means of {@code span} samples each. */
public record Lag(double lag, long span) {}
