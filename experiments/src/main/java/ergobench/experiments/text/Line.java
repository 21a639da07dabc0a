package ergobench.experiments.text;

/** A line of a file, or the text of a comment. {@code number} counts from 1. */
public record Line(long number, String text) {}
