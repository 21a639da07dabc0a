package ergobench.experiments.tuning;

/** What a run says about a setting, for the search. */
public sealed interface Rating {
    /** It diverged, failed, was stuck or was far off. That is found out early, and costs little. */
    record Unusable() implements Rating {}

    /** {@code excess} is its bias over the allowed one. {@code sure} says that the bias is far beyond its noise. */
    record Biased(double excess, boolean sure) implements Rating {}

    /** A higher score is better. */
    record Scored(double score) implements Rating {}
}
