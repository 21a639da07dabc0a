package ergobench.core.api;

/** A measured number and its standard error. Either is NaN where the data cannot give it. */
public record Estimate(double value, double standardError) {
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);
}
