package ergobench.experiments.compare;

/** A share of the work whose result is kept under its definition. {@code weight} is its part of the progress. */
record Piece(String definition, double weight, Runnable work) {}
